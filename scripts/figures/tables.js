// The manual's tables, as Markdown.

import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { bestPeer } from '../../packages/bench/dist/esm/measuring/results.js';
import { overviewOf, summaryOf } from '../../packages/bench/dist/esm/reporting/overview.js';
import { formatRange } from '../../packages/bench/dist/esm/reporting/speeds.js';
import { JOBS } from '../../packages/bench/dist/esm/workloads/jobs.js';
import { ROOT } from '../workspace.js';

const LISTS = ['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList'];
const SERVERS = ['Node 20', 'Node 24', 'Bun'];
const BROWSERS = ['Chromium', 'Firefox'];

const PACKAGES = [
  ['mini-deque', 'MiniDeque', 'you need only the two ends'],
  ['deque', 'Deque', "you need a queue with `Array`'s methods"],
  ['padded-array', 'PaddedArray', 'you need the items side by side in memory'],
  ['gap-buffer', 'GapBuffer', 'you edit near the last edit'],
  ['chunked-list', 'ChunkedList', 'you insert and remove anywhere'],
  ['sorted-list', 'SortedList', 'you keep items in order'],
];

const whole = (number) => number.toLocaleString('en');
const code = (name) => `\`${name}\``;
const named = (timings, name) => timings.find(({ contestant }) => contestant === name);

function table([head, ...rows], textColumns = 1) {
  const rule = head.map((_, column) => (column < textColumns ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** What an app gains by importing one class, minified and gzipped. */
function shippedSize(name) {
  const stdin = { contents: `export { ${name} } from './dist/esm/index.js';`, resolveDir: ROOT };
  const options = {
    stdin,
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    tsconfigRaw: {},
  };
  const { length } = gzipSync(buildSync(options).outputFiles[0].text, { level: 9 });
  return `${(length / 1024).toFixed(1)} KB`;
}

export function everyFigure(files) {
  const section = ([name, { results }]) => [
    `## ${name}`,
    ...overviewOf(results).map((rows) => table(rows.map((row) => row.map(({ text }) => text)))),
  ];
  const sections = Object.entries(files)
    .filter(([, { results }]) => results)
    .flatMap(section);
  return `${['# All figures', ...sections].join('\n\n')}\n`;
}

/** Each figure by its name. */
export function figuresOf(files) {
  const heat = (runtime, name, length) =>
    files[runtime].results.filter(
      ({ workload, size }) => workload === name && (size === length || !length),
    );
  const timings = (...which) => summaryOf(heat(...which));

  const job = (runtime, { name, job }, size) =>
    formatRange(named(timings(runtime, name, size), job.list));
  const jobName = ({ job }) => `${job.purpose.slice(3)}, with ${code(job.list)}`;

  /** A row for each program that `isShown`, and a column for each size. */
  function programs(sizes, isShown) {
    const rowOf = ({ name, version, List, keepsBrackets }) => [
      `${name} ${version}, with ${code(List)}${keepsBrackets ? ' and its brackets left in' : ''}`,
      ...files.programs
        .filter((row) => row.name === name && row.keepsBrackets === keepsBrackets)
        .filter(({ size }) => sizes.includes(size))
        .map(formatRange),
    ];
    return table([
      ['Whole program', ...sizes.map((size) => `${whole(size)} waiting`)],
      ...files.programs.filter((row) => row.size === sizes[0] && isShown(row)).map(rowOf),
    ]);
  }

  function againstPeer(runtime, workload, size, name) {
    const all = timings(runtime, workload, size);
    return `${formatRange(named(all, name).againstPeer)} ${bestPeer(all).contestant}`;
  }
  const peerRows = (runtimes, rows) =>
    rows.map(([label, workload, size, name]) => [
      label,
      code(name),
      ...runtimes.map((runtime) => againstPeer(runtime, workload, size, name)),
    ]);

  return {
    packages: () =>
      table(
        [
          ['Package', 'Class', 'Take it if', 'Gzipped'],
          ...PACKAGES.map(([folder, name, use]) => [
            code(`@growable/${folder}`),
            code(name),
            use,
            shippedSize(name),
          ]),
        ],
        3,
      ),

    headline() {
      const sizes = [100, 1000, 10_000];
      const calls = table([
        ["The list's own calls", ...sizes.map((size) => `${whole(size)} items`)],
        ...JOBS.filter(({ name }) => name !== 'prepend').map((workload) => [
          jobName(workload),
          ...sizes.map((size) => job('Node 20', workload, size)),
        ]),
      ]);
      const isShown = ({ name, keepsBrackets }) => name !== 'async-lock' && !keepsBrackets;
      return `${programs([100, 10_000, 100_000], isShown)}\n\n${calls}`;
    },

    jobs: () =>
      table([
        ['To', 'Items', ...SERVERS, ...BROWSERS],
        ...JOBS.flatMap((workload) =>
          workload.sizes.map((size, row) => [
            row === 0 ? jobName(workload) : '',
            whole(size),
            ...[...SERVERS, ...BROWSERS].map((runtime) => job(runtime, workload, size)),
          ]),
        ),
      ]),

    programs: () => programs([10, 100, 10_000, 100_000], () => true),

    costs: () =>
      table([
        ['', ...LISTS],
        ...[
          ['thirteen everyday calls, on 10 items', 'everyday', 10],
          ['the same, on 5,000 items', 'everyday', 5000],
          ['`for...of`', 'for-of'],
          ['`get(i)` in order', 'get'],
          ['`item(i)` in order', 'item'],
          ['`get(i)` at random', 'random-get'],
          ['`list[i]`', 'brackets'],
          ['creating one, and pushing two items', 'small'],
          ['creating one, adding 20 items and using them once', 'short-lived'],
        ].map(([label, ...which]) => [
          label,
          ...LISTS.map((list) => formatRange(named(timings('Node 20', ...which), list))),
        ]),
      ]),

    asArray: () =>
      table([
        ['On 1,000 items', ...SERVERS, ...BROWSERS],
        ...JOBS.map(({ name, job }) => [
          job.purpose.slice(3),
          ...[...SERVERS, ...BROWSERS].map((runtime) =>
            formatRange(named(timings(runtime, name, 1000), 'asArray')),
          ),
        ]),
      ]),

    peers: () =>
      table(
        [
          ['', '', ...SERVERS],
          ...peerRows(SERVERS, [
            ...['MiniDeque', 'denque-compat', 'Deque'].flatMap((name) => [
              ['a queue of 1,000', 'queue', 1000, name],
              ['a queue that is often empty', 'empty-queue', undefined, name],
              ['creating one', 'small', undefined, name],
            ]),
            ['a leaderboard of 200,000', 'sorted.leaderboard', 200_000, 'SortedList'],
          ]),
          [
            'a queue of 1,000, against a head index',
            code('Deque'),
            ...SERVERS.map((runtime) => {
              const all = timings(runtime, 'queue', 1000);
              const [own, other] = [named(all, 'Deque'), named(all, 'head-index')];
              return formatRange({ low: own.low / other.high, high: own.high / other.low });
            }),
          ],
          ...peerRows(
            ['Node 20'],
            [
              ['100,000 prepends', 'unshift', undefined, 'Deque'],
              ['a full window', 'window', undefined, 'Deque'],
              ['firing and setting 1,000 timers', 'sorted.timers', 1000, 'SortedList'],
              ['editing a text', 'text', undefined, 'TextBuffer'],
              ['parsing records', 'records', undefined, 'ByteBuffer'],
              ['building short messages', 'message', undefined, 'ByteBuffer'],
            ],
          ).map((row) => [...row, '', '']),
        ],
        2,
      ),

    memory() {
      const bytes = (name) => named(timings('Node 20', 'memory'), name).bytesPerItem.toFixed(0);
      return `A million doubles take ${bytes('Array')} bytes each in an \`Array\`, ${bytes('Deque')} in a \`Deque\`, and ${bytes('Deque.typed')} in a typed \`Deque\`.`;
    },

    machine() {
      const { cpu, cores, platform, peers } = files['Node 20'].environment;
      return [
        `- Machine: ${cores} cores of an ${cpu}, ${platform}.`,
        `- Runtimes: ${[...SERVERS, ...BROWSERS].map((name) => files[name].environment.runtime).join(', ')}.`,
        `- Peers: ${Object.entries(peers)
          .map((peer) => peer.join(' '))
          .join(', ')}.`,
      ].join('\n');
    },
  };
}
