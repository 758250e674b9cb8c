// Measures, and writes the figures of the README and the manual.
//
//     pnpm run figures FOLDER [TRACE...]
//
// The results are saved in FOLDER, with a figures.md that shows them all. In a page, a figure stands
// between `<!-- figures: NAME -->` and `<!-- end -->`.

import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { PAGES, ROOT } from '../workspace.js';
import { measure } from './measure.js';
import { everyFigure, figuresOf } from './tables.js';

const [folder, ...traces] = process.argv.slice(2).map((path) => resolve(path));
if (folder === undefined) {
  console.error('usage: pnpm run figures FOLDER [TRACE...]');
  process.exit(2);
}

const files = await measure(folder, traces);
writeFileSync(join(folder, 'figures.md'), everyFigure(files));

const figures = figuresOf(files);
for (const page of PAGES) {
  const filepath = join(ROOT, page);
  const text = readFileSync(filepath, 'utf8').replace(
    /(<!-- figures: (.+?) -->).*?(<!-- end -->)/gs,
    (_all, start, name, end) => `${start}\n\n${figures[name]()}\n\n${end}`,
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
