// Sets the version of every published package, and of the tarballs that the manual names.
//
//     pnpm run version:all 1.2.3     or major, minor or patch

import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES, PUBLISHED, readManifest, ROOT } from './workspace.js';

const [wanted, ...others] = process.argv.slice(2);
if (!/^\w[\w.+-]*$/.test(wanted ?? '') || others.length > 0) {
  console.error('usage: pnpm run version:all 1.2.3 | major | minor | patch');
  process.exit(2);
}

/** npm checks the version, and works out what a word such as `minor` comes to. */
function setVersion(folder, version) {
  const command = `npm version ${version} --no-git-tag-version --allow-same-version --loglevel error`;
  try {
    execSync(command, { cwd: join(ROOT, folder), stdio: ['ignore', 'ignore', 'inherit'] });
  } catch {
    process.exit(1);
  }
}

const old = readManifest('.').version;
setVersion('.', wanted);
const { version } = readManifest('.');
for (const folder of PUBLISHED) setVersion(folder, version);

for (const page of PAGES) {
  const path = join(ROOT, page);
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`-${old}.tgz`, `-${version}.tgz`));
}
console.log(`${PUBLISHED.length} packages now have version ${version}.`);
