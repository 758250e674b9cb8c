import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Where tsc writes. */
export const BUILD = join(ROOT, 'build');

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** Every package's folder, relative to the root, which is the last. */
export const FOLDERS = [
  ...readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name)),
  '.',
];

export const PUBLISHED = FOLDERS.filter((folder) => !readManifest(folder).private);

/** The pages that are written by hand: the manual, and each published package's README. */
export const PAGES = [
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
  ...PUBLISHED.map((folder) => join(folder, 'README.md')),
];
