// Takes every measurement that the manual publishes. One whose file is there already is kept.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ALL_WORKLOADS } from '../../packages/bench/dist/esm/workloads/index.js';
import { ROOT } from '../workspace.js';
import { measureFind } from './find.js';
import { measureOnHermes } from './hermes.js';
import { RUNTIMES } from './runtimes.js';

const BENCH = join(ROOT, 'packages/bench/dist/esm/cli.js');
const TIME_PROGRAMS = join(ROOT, 'integration/programs/time.js');

/** Ours that are made for editing, and the peer that does best on the generated sessions. */
const ON_TRACES = [
  ['--workload', 'editing,text'],
  ['--structure', 'GapBuffer,ChunkedList,TextBuffer,jumprope'],
].flat();

/** For the README's table of jobs. */
const SORTED_BY_LENGTH = [
  ['--workload', 'sorted.leaderboard', '--structure', 'SortedList'],
  ['--sizes', '10,100,1k,10k,100k'],
].flat();

/** To save time, only the first runtime has these. Others cover them, or the engine matters little. */
const MEASURED_ONCE =
  /^(longest-push|memory|scattered(-text)?|prepend|repeat-each|random-walk|text-positions|toArray|forEach|reduce|indexOf)$/;
const ON_EVERY_RUNTIME = ALL_WORKLOADS.map(({ name }) => name).filter(
  (name) => !MEASURED_ONCE.test(name),
);

export const nameOfTrace = (path) => basename(path).split('.')[0];

export async function measure(results, traces) {
  async function once(folder, name, write) {
    const file = join(results, folder, `${name}.json`);
    if (existsSync(file)) return;
    mkdirSync(dirname(file), { recursive: true });
    const began = performance.now();
    await write(file);
    console.log(`${folder}/${name}: ${Math.round((performance.now() - began) / 1000)} s`);
  }
  const saving = (take) => async (file) => writeFileSync(file, JSON.stringify(await take()));

  for (const { folder, binary } of RUNTIMES) {
    const start = (...args) =>
      execFileSync(binary, args, { stdio: ['ignore', 'ignore', 'inherit'] });
    const bench = (name, ...args) =>
      once(folder, name, (file) => start(BENCH, ...args, '--json', file));

    const picks = folder === RUNTIMES[0].folder ? [] : ['--workload', ON_EVERY_RUNTIME.join()];
    await bench('all', '--all', ...picks);
    if (picks.length === 0) await bench('sorted', ...SORTED_BY_LENGTH);
    for (const trace of traces) {
      await bench(`trace-${nameOfTrace(trace)}`, '--trace', trace, ...ON_TRACES);
    }
    await once(folder, 'programs', (file) => start(TIME_PROGRAMS, file));
  }
  await once('hermes', 'all', saving(measureOnHermes));
  await once(RUNTIMES[0].folder, 'find', saving(measureFind));
}
