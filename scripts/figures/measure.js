// Takes every measurement that the manual publishes. One whose file is there already is kept.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MODULES, openIn } from '../../integration/support.js';
import { ROOT } from '../workspace.js';

const BENCH = join(ROOT, 'packages/bench/dist/esm/cli.js');
const TIME_PROGRAMS = join(ROOT, 'integration/programs/time.js');
const NODE_20 = join(MODULES, 'node-20/bin/node');
const OTHER_RUNTIMES = {
  'Node 24': join(MODULES, 'node-24/bin/node'),
  Bun: join(MODULES, '@oven/bun-linux-x64/bin/bun'),
};

/** Only Node 20 runs every workload. */
const ON_OTHERS = [
  '--all',
  '--workload',
  'prepend,queue,insert,nearby,empty-queue,small,sorted.leaderboard',
];

const start = (binary, ...args) =>
  execFileSync(binary, args, { stdio: ['ignore', 'ignore', 'inherit'] });

async function runIn(browser, file) {
  const bench = spawn(NODE_20, [BENCH, '--browser', '--json', file], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const close = openIn(browser, /http\S+/.exec(await once(bench.stdout, 'data'))[0]);
  await once(bench, 'exit');
  await close();
}

/** Gives each file of results by its name: a runtime's, `programs`, or a trace's. */
export async function measure(folder, traces) {
  const bench =
    (binary, ...args) =>
    (file) =>
      start(binary, BENCH, ...args, '--json', file);
  const runs = [
    ['Node 20', bench(NODE_20, '--all')],
    ...Object.entries(OTHER_RUNTIMES).map(([name, binary]) => [name, bench(binary, ...ON_OTHERS)]),
    ...['Chromium', 'Firefox'].map((browser) => [browser, (file) => runIn(browser, file)]),
    ['programs', (file) => start(NODE_20, TIME_PROGRAMS, file)],
    ...traces.map((trace) => [basename(trace), bench(NODE_20, '--trace', trace)]),
  ];
  mkdirSync(folder, { recursive: true });
  const files = {};
  for (const [name, run] of runs) {
    const file = join(folder, `${name}.json`);
    if (!existsSync(file)) await run(file);
    files[name] = JSON.parse(readFileSync(file, 'utf8'));
  }
  return files;
}
