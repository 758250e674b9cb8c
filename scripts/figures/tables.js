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
  ['padded-array', 'PaddedArray', 'you add at both ends, and index a lot'],
  ['gap-buffer', 'GapBuffer', 'you edit near the last edit'],
  ['chunked-list', 'ChunkedList', 'you insert and remove anywhere'],
  ['sorted-list', 'SortedList', 'you keep items in order'],
];

/** A figure whose processes differ by more than this is not printed. */
const WIDEST = 2;

const range = (speed) => (speed.high > WIDEST * speed.low ? 'unclear' : formatRange(speed));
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

  /** From the least that any of a job's programs gained to the most. */
  function inPrograms({ name, job }, length) {
    const own = files.programs.filter(
      ({ List, size }) => name !== 'prepend' && List === job.list && size === length,
    );
    const [low, high] = [
      Math.min(...own.map((row) => row.low)),
      Math.max(...own.map((row) => row.high)),
    ];
    return own.length === 0 ? '' : formatRange({ low, high });
  }

  const jobs = (runtimes, sizes, ...more) =>
    table([
      ['To', 'Items', ...runtimes, ...more.map(([heading]) => heading)],
      ...JOBS.flatMap((workload) =>
        sizes.map((size, row) => [
          row === 0 ? `${workload.job.purpose.slice(3)}, with ${code(workload.job.list)}` : '',
          whole(size),
          ...runtimes.map((runtime) =>
            range(named(timings(runtime, workload.name, size), workload.job.list)),
          ),
          ...more.map(([, cell]) => cell(workload, size)),
        ]),
      ),
    ]);

  function againstPeer(runtime, workload, size, name) {
    const all = timings(runtime, workload, size);
    return `${range(named(all, name).againstPeer)} ${bestPeer(all).contestant}`;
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

    headline: () =>
      jobs(
        ['Node 20', ...BROWSERS],
        [100, 10_000, 100_000],
        ['Whole programs, on Node 20', inPrograms],
      ),

    jobs: () => jobs([...SERVERS, ...BROWSERS], [100, 1000, 10_000, 100_000]),

    programs() {
      const sizes = [...new Set(files.programs.map(({ size }) => size))];
      const rowOf = ({ name, version, List }) => [
        `${name} ${version}`,
        code(List),
        ...files.programs.filter((row) => row.name === name).map(range),
      ];
      return table(
        [
          ['Package', 'List', ...sizes.map((size) => `${whole(size)} waiting`)],
          ...files.programs.filter(({ size }) => size === sizes[0]).map(rowOf),
        ],
        2,
      );
    },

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
        ].map(([label, ...which]) => [
          label,
          ...LISTS.map((list) => range(named(timings('Node 20', ...which), list))),
        ]),
      ]),

    asArray: () =>
      table([
        ['On 1,000 items', ...SERVERS, ...BROWSERS],
        ...JOBS.map(({ name, job }) => [
          job.purpose.slice(3),
          ...[...SERVERS, ...BROWSERS].map((runtime) =>
            range(named(timings(runtime, name, 1000), 'asArray')),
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
        ],
        2,
      ),

    'peers on Node 20': () =>
      table(
        [
          ['', '', 'Node 20'],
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
          ),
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
