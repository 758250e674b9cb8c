// Writes the API reference to docs/api/, one page for each published package, from the declarations
// that it ships. With `--check` it writes nothing, and fails if a page is out of date.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PUBLISHED, readManifest, ROOT } from '../scripts/workspace.js';
import { readDeclarations } from './reference/declarations.js';
import { indexPage, packagePage } from './reference/pages.js';

const REFERENCE = join(ROOT, 'docs/api');

// The root package only joins the others, so its page is the index.
const packages = PUBLISHED.filter((folder) => folder !== '.').map((folder) => {
  const { name, description, exports } = readManifest(folder);
  const entries = readDeclarations(join(ROOT, folder, exports['.'].import.types));
  return { name, description, entries, page: `${basename(folder)}.md` };
});
const base = packages.find(({ name }) => name === '@growable/list');

const pages = Object.fromEntries([
  ['README.md', indexPage(readManifest('.'), packages)],
  ...packages.map((each) => [each.page, packagePage(each, base)]),
]);

if (process.argv.includes('--check')) {
  const read = (page) => [page, readFileSync(join(REFERENCE, page), 'utf8')];
  if (!isDeepStrictEqual(pages, Object.fromEntries(readdirSync(REFERENCE).map(read)))) {
    console.error('docs/api is out of date. Run `pnpm run docs`.');
    process.exitCode = 1;
  }
} else {
  rmSync(REFERENCE, { recursive: true, force: true });
  mkdirSync(REFERENCE);
  for (const [page, text] of Object.entries(pages)) writeFileSync(join(REFERENCE, page), text);
}
