// Measures, and writes every figure and chart of the README and the manual.
//
//     pnpm run figures FOLDER TRACE...
//
// The results are saved in FOLDER. A figure stands between `<!-- figures: NAME -->` and `<!-- end -->`.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { PAGES, ROOT } from '../workspace.js';
import { chartsOf } from './charts.js';
import { measure, nameOfTrace } from './measure.js';
import { RUNTIMES } from './runtimes.js';
import { figuresOf } from './tables.js';

const [results, ...traces] = process.argv.slice(2).map((path) => resolve(path));
if (traces.length === 0) {
  console.error('usage: pnpm run figures FOLDER TRACE...');
  process.exit(2);
}

await measure(results, traces);

/** Each file of results in `folder`, by its name. */
function readAll(folder) {
  return Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => [
        basename(file, '.json'),
        JSON.parse(readFileSync(join(folder, file), 'utf8')),
      ]),
  );
}

const runtimes = RUNTIMES.map(({ name, folder }) => ({
  name,
  traces: traces.map(nameOfTrace),
  files: readAll(join(results, folder)),
}));

for (const [name, svg] of Object.entries(chartsOf(runtimes))) {
  writeFileSync(join(ROOT, 'docs/charts', `${name}.svg`), svg);
}

const figures = figuresOf(runtimes, { name: 'Hermes', files: readAll(join(results, 'hermes')) });
for (const page of PAGES) {
  const filepath = join(ROOT, page);
  const text = readFileSync(filepath, 'utf8').replace(
    /(<!-- figures: (.+?) -->).*?(<!-- end -->)/gs,
    (_all, start, name, end) => `${start}\n\n${figures[name]()}\n\n${end}`,
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
