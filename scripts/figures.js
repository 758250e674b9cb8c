// Writes the tables of the README and of docs/performance.md from the benchmark's saved results.
//
//     node scripts/figures.js FOLDER
//
// docs/performance.md says which files FOLDER holds. A table stands between `<!-- figures: NAME -->`
// and `<!-- end -->`. A name that is not in TABLES is a list of workloads, each with a runtime.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { byHeat, overviewRows, summaryOf } from '../packages/bench/dist/esm/reporting/overview.js';
import { COMMONEST_CALLS, isCommonest } from '../packages/bench/dist/esm/workloads/calls.js';
import { isOurs, LISTS } from '../packages/bench/dist/esm/workloads/ours.js';
import { ROOT } from './workspace.js';

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error('usage: node scripts/figures.js FOLDER');
  process.exit(2);
}

const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const RUNTIMES = {
  'Node 20': read('node20.json'),
  'Node 24': read('node24.json'),
  Bun: read('bun.json'),
};
const TRACES = readdirSync(folder)
  .flatMap((name) => /^trace-(.+)\.json$/.exec(name)?.[1] ?? [])
  .map((name) => [name, read(`trace-${name}.json`).results]);

const digits = (value, count) => value.toLocaleString('en', { maximumSignificantDigits: count });
const ratio = (value) => `${digits(value, 2)}x`;
const time = (timing) => (timing ? (timing.cutOff ? '> ' : '') + digits(timing.mean, 3) : '');
const speed = (ours, other) => (other.cutOff ? '> ' : '') + ratio(other.mean / ours.mean);
const mean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const named = ({ timings }, name) => timings.find(({ contestant }) => contestant === name);
const resultsOf = (runtime, name) =>
  RUNTIMES[runtime].results.filter(({ workload }) => workload === name);
const labelOf = ({ workload, size }) => `\`${workload}\`${size ? ` ${digits(size, 9)}` : ''}`;
const bestPeer = ({ timings }) =>
  timings.filter(({ contestant }) => !isOurs(contestant)).toSorted((a, b) => a.mean - b.mean)[0];

/** Times, with a column for each result and a row for each contestant. */
function times(columns) {
  const all = columns.flatMap(([, { timings }]) => timings.map(({ contestant }) => contestant));
  const names = [...new Set(all)].toSorted((a, b) => isOurs(a) - isOurs(b));
  return [
    ['', ...columns.map(([label]) => label)],
    ...names.map((name) => [name, ...columns.map(([, result]) => time(named(result, name)))]),
  ];
}

/** Each call's speed against Array, for each of `lists` at each size. */
function everyday(runtime, isWanted, lists = Object.keys(LISTS)) {
  return resultsOf(runtime, 'everyday')
    .filter(isWanted)
    .flatMap((result) => lists.map((list) => result.timings[0].mean / named(result, list).mean));
}

const TABLES = {
  overview: () => overviewRows(RUNTIMES['Node 20'].results),

  everyday: () => [
    ['', ...Object.keys(LISTS), 'All four', 'Worst of the 13', 'Worst other, at 5,000'],
    ...Object.keys(RUNTIMES).map((runtime) => [
      runtime,
      ...Object.keys(LISTS).map((list) => ratio(mean(everyday(runtime, isCommonest, [list])))),
      ratio(mean(everyday(runtime, isCommonest))),
      ratio(Math.min(...everyday(runtime, isCommonest))),
      ratio(
        Math.min(...everyday(runtime, (result) => !isCommonest(result) && result.size === 5000)),
      ),
    ]),
  ],

  calls: () => [
    ['', ...Object.keys(RUNTIMES).flatMap((runtime) => [`${runtime}, 10`, '5,000'])],
    ...Object.keys(COMMONEST_CALLS).map((name) => [
      name,
      ...Object.keys(RUNTIMES).flatMap((runtime) =>
        [10, 5000].map((length) =>
          ratio(mean(everyday(runtime, ({ call, size }) => call === name && size === length))),
        ),
      ),
    ]),
  ],

  peers: () => [
    ['', 'Ours', ...Object.keys(RUNTIMES)],
    ...[
      ...['queue', 'empty-queue', 'window', 'fill-drain', 'unshift', 'small'].map((name) => [
        name,
        'Deque',
      ]),
      ['queue', 'denque-compat'],
      ['typed-queue', 'Deque.typed'],
    ].map(([name, ours]) => [
      labelOf(resultsOf('Node 20', name)[0]),
      ours,
      ...Object.keys(RUNTIMES).map((runtime) => {
        const [result] = resultsOf(runtime, name);
        return `${speed(named(result, ours), bestPeer(result))} ${bestPeer(result).contestant}`;
      }),
    ]),
  ],

  ...Object.fromEntries(
    ['editing', 'text', 'text-positions'].map((name) => [
      `${name} traces`,
      () =>
        times(
          TRACES.map(([trace, results]) => [
            trace,
            results.find(({ workload }) => workload === name),
          ]),
        ),
    ]),
  ),

  memory: () => [
    ['', 'Contestant', 'Bytes an item'],
    ...[resultsOf('Node 20', 'memory')[0], resultsOf('Node 20', 'scattered-text')[0]].flatMap(
      (result) =>
        result.timings
          .filter(
            ({ contestant }) =>
              result.workload !== 'memory' || /^(Array|denque|Deque)/.test(contestant),
          )
          .map(({ contestant, bytesPerItem }) => [
            labelOf(result),
            contestant,
            digits(bytesPerItem, 3),
          ]),
    ),
  ],

  programs() {
    const rows = read('programs.json');
    const sizes = [...new Set(rows.map(({ size }) => size))];
    return [
      ['Package', 'Swapped for', ...sizes.map((size) => `${digits(size, 9)} waiting`)],
      ...rows
        .filter(({ size }) => size === sizes[0])
        .map(({ name, version, List }) => [
          `${name} ${version}`,
          `\`${List}\``,
          ...rows.filter((row) => row.name === name).map((row) => ratio(row.speed)),
        ]),
    ];
  },

  headlines() {
    const row = (text, name, list) => {
      const timings = summaryOf(byHeat(resultsOf('Node 20', name)).at(-1));
      return [text, `\`${list}\``, speed(named({ timings }, list), timings[0])];
    };
    const editing = TRACES.map(([, results]) => results.at(-1)).map(
      (result) => result.timings[0].mean / named(result, 'GapBuffer').mean,
    );
    return [
      ['Workload', 'List', 'Speed against `Array`'],
      row('push + shift, 1,000 items held', 'queue', 'Deque'),
      row('100,000 unshifts', 'unshift', 'Deque'),
      row('remove and insert anywhere in 1M items', 'scattered', 'ChunkedList'),
      [
        'four recorded editing sessions',
        '`GapBuffer`',
        `${ratio(Math.min(...editing))} to ${ratio(Math.max(...editing))}`,
      ],
      [
        'the mean of thirteen everyday calls',
        'all four',
        ratio(mean(everyday('Node 20', isCommonest))),
      ],
    ];
  },
};

/** Such as `queue, window on Node 24`. */
function workloads(name) {
  const [names, runtime = 'Node 20'] = name.split(' on ');
  const results = names.split(', ').flatMap((workload) => resultsOf(runtime, workload));
  if (results.length === 0) throw new Error(`There are no figures for "${name}"`);
  return times(results.map((result) => [labelOf(result), result]));
}

function markdown([head, ...rows]) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

for (const page of ['README.md', 'docs/performance.md']) {
  const filepath = join(ROOT, page);
  const text = readFileSync(filepath, 'utf8').replace(
    /(<!-- figures: (.+?) -->).*?(<!-- end -->)/gs,
    (_all, start, name, end) =>
      `${start}\n\n${markdown(TABLES[name]?.() ?? workloads(name))}\n\n${end}`,
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
