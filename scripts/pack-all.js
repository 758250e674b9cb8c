// Writes a tarball for each published package to tarballs/. pnpm does the packing, because it
// turns `workspace:` ranges into versions and adds the licence from the root.

import { execSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLISHED, ROOT } from './workspace.js';

const destination = join(ROOT, 'tarballs');
rmSync(destination, { recursive: true, force: true });
for (const folder of PUBLISHED) {
  // The build has just run, so the root's `prepare` need not.
  execSync(`pnpm pack --config.ignore-scripts=true --pack-destination "${destination}"`, {
    cwd: join(ROOT, folder),
  });
}
console.log(
  readdirSync(destination)
    .map((name) => `tarballs/${name}`)
    .join('\n'),
);
