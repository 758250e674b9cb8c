// The manual's tables and other figures, as Markdown.

import { geometricMean } from '../../packages/bench/dist/esm/measuring/statistics.js';
import { formatTime, formatWhole } from '../../build/packages/report/src/format.js';
import { bestPeer, byHeat, overviewOf } from '../../packages/bench/dist/esm/reporting/overview.js';
import { ADVISED_GAIN, aheadFrom } from '../../packages/bench/dist/esm/reporting/verdicts.js';
import { SHORTEST_BY_DEFAULT } from '../../packages/bench/dist/esm/plan.js';
import { COMMONEST_CALLS, isCommonest } from '../../packages/bench/dist/esm/workloads/calls.js';
import { JOBS } from '../../packages/bench/dist/esm/workloads/jobs.js';
import { LISTS } from '../../packages/bench/dist/esm/workloads/ours.js';
import { shippedBytes } from './sizes.js';

const LIST_NAMES = Object.keys(LISTS);

const digits = (value, count) => value.toLocaleString('en', { maximumSignificantDigits: count });
const ratio = (value) => `${digits(value, 2)}x`;
const span = (values) => `${ratio(Math.min(...values))} to ${ratio(Math.max(...values))}`;
const time = ({ cutOff, mean }) => (cutOff ? '> ' : '') + formatTime(mean);

const named = ({ timings }, name) => timings.find(({ contestant }) => contestant === name);
const speedOf = (result, ours, other = 'Array') =>
  named(result, other).mean / named(result, ours).mean;
const resultsOf = ({ files }, name, file = 'all') =>
  files[file].results.filter(({ workload }) => workload === name);

function table([head, ...rows], textColumns = 1) {
  const rule = head.map((_, column) => (column < textColumns ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The mean speed against Array of the wanted everyday calls, over `lists` and both sizes. */
function everyday(runtime, isWanted, lists = LIST_NAMES) {
  return geometricMean(
    resultsOf(runtime, 'everyday')
      .filter(isWanted)
      .flatMap((result) => lists.map((list) => speedOf(result, list))),
  );
}

/** The wanted everyday call that is slowest against Array on any list, and that speed. */
function worst(runtime, isWanted) {
  const lowest = (result) => Math.min(...LIST_NAMES.map((list) => speedOf(result, list)));
  const [result] = resultsOf(runtime, 'everyday')
    .filter(isWanted)
    .toSorted((a, b) => lowest(a) - lowest(b));
  return `${result.call}, ${ratio(lowest(result))}`;
}

/** A job's list: the length from which the benchmark advises it, and its gain at two lengths. */
function jobCells(runtime, { name, list, file }, shortest = 0) {
  const results = resultsOf(runtime, name, file).filter(({ size }) => size >= shortest);
  const from = aheadFrom(list, results, ADVISED_GAIN);
  const gainAt = (length) =>
    ratio(
      speedOf(
        results.find(({ size }) => size === length),
        list,
      ),
    );
  return [
    from === undefined ? 'never' : `${formatWhole(from)} items`,
    gainAt(1000),
    gainAt(100_000),
  ];
}

const SORTED_JOB = {
  name: 'sorted.leaderboard',
  file: 'sorted',
  purpose: 'keep items in order, with ranks',
  list: 'SortedList',
};

const JOB_HEADINGS = [`${ADVISED_GAIN}x or more from`, 'Gain at 1,000', 'Gain at 100,000'];
const jobLabels = ({ purpose, list }) => [purpose, `\`${list}\``];

/** Each figure by its name. A runtime has a `name`, its `traces`, and its `files` of results. */
export function figuresOf(runtimes, hermes) {
  const [main] = runtimes;
  const onEach = (figure) => runtimes.map(figure).join(' / ');

  function programs() {
    const rows = main.files.programs;
    const sizes = [...new Set(rows.map(({ size }) => size))];
    const speed = ({ files }, program, size) =>
      files.programs.find((row) => row.name === program.name && row.size === size).speed;
    return table(
      [
        ['Package', 'List', 'On', ...sizes.map((size) => `${formatWhole(size)} waiting`)],
        ...rows
          .filter(({ size }) => size === sizes[0])
          .flatMap((program) =>
            runtimes.map((runtime, row) => [
              ...(row === 0
                ? [`${program.name} ${program.version}`, `\`${program.List}\``]
                : ['', '']),
              runtime.name,
              ...sizes.map((size) => ratio(speed(runtime, program, size))),
            ]),
          ),
      ],
      3,
    );
  }

  const onTrace = (runtime, trace, workload, ours, other) =>
    speedOf(resultsOf(runtime, workload, `trace-${trace}`)[0], ours, other);

  return {
    // The README's figures start at the length at which the default run does.
    jobs: () =>
      table(
        [
          ['To', 'Use', ...JOB_HEADINGS],
          ...[...JOBS, SORTED_JOB].map((job) => [
            ...jobLabels(job),
            ...jobCells(main, job, SHORTEST_BY_DEFAULT),
          ]),
        ],
        2,
      ),

    'jobs on each runtime': () =>
      table(
        [
          ['To', 'Use', 'On', ...JOB_HEADINGS],
          ...JOBS.flatMap((job) =>
            [...runtimes, hermes].map((runtime, row) => [
              ...(row === 0 ? jobLabels(job) : ['', '']),
              runtime.name,
              ...jobCells(runtime, job),
            ]),
          ),
        ],
        3,
      ),

    htmlparser2() {
      const { tags, verdict, changes, caution } = main.files.find;
      const rows = changes.map(
        ({ action, file, line, text }) => `${action.padEnd(14)}${file}:${line}   ${text}`,
      );
      const [tried] = /^Tried: .*? output\./.exec(caution);
      const printed = [verdict, '', ...rows, '', tried]
        .join('\n')
        .replaceAll('node_modules/htmlparser2/dist/esm/', '…/');
      return `Here [\`app.js\`](integration/programs/htmlparser2.js) gives ${formatWhole(tags)} unclosed tags to htmlparser2 10.0.0:\n\n\`\`\`text\n${printed}\n\`\`\``;
    },

    find: () =>
      table([
        ['Command', 'Alone', 'Slower by', "With find's own start and report", 'With `--try`'],
        ...main.files.find.costs.map(({ name, alone, watched, whole, tried }) => [
          name,
          `${digits(alone / 1000, 2)} s`,
          ...[watched, whole].map((ms) => `${Math.round(100 * (ms / alone - 1))}%`),
          `${digits(tried / 1000, 2)} s`,
        ]),
      ]),

    programs,

    sorted() {
      const sortedOf = ({ files }) =>
        files.all.results.filter(({ workload }) => workload.startsWith('sorted.'));
      const againstBest = (result) => {
        const [best] = result.timings
          .filter(({ contestant }) => contestant !== 'SortedList')
          .toSorted((a, b) => a.mean - b.mean);
        return `${ratio(speedOf(result, 'SortedList', best.contestant))} ${best.contestant}`;
      };
      return table(
        [
          ['', ...runtimes.map(({ name }) => name)],
          ...sortedOf(main).map(({ title }, row) => [
            title,
            ...runtimes.map((runtime) => againstBest(sortedOf(runtime)[row])),
          ]),
        ],
        4,
      );
    },

    indexing: () =>
      table([
        ['', ...LIST_NAMES],
        ...runtimes.map((runtime) => [
          runtime.name,
          ...LIST_NAMES.map((list) => ratio(speedOf(resultsOf(runtime, 'get')[0], list))),
        ]),
      ]),

    'indexing in words'() {
      const speed = (list) => speedOf(resultsOf(main, 'get')[0], list);
      const others = LIST_NAMES.filter((list) => list !== 'PaddedArray').map(speed);
      return `On 100,000 items, its \`get(i)\` runs at ${ratio(speed('PaddedArray'))} the speed of \`array[i]\`. The other three lists run at ${span(others)}.`;
    },

    sizes: () =>
      table([
        ['Imported', 'KB'],
        ...[...LIST_NAMES, 'SortedList', 'TextBuffer', 'ByteBuffer', LIST_NAMES.join(', ')].map(
          (names) => [names, (shippedBytes(names) / 1024).toFixed(1)],
        ),
      ]),

    costs() {
      const ofLists = (name) => LIST_NAMES.map((list) => speedOf(resultsOf(main, name)[0], list));
      const perList = LIST_NAMES.map((list) => everyday(main, isCommonest, [list]));
      return table([
        ['On the four lists', 'Speed against `Array`'],
        ['the mean of thirteen everyday calls', span(perList)],
        ['`item(i)`, against `array[i]`', span(ofLists('item'))],
        ['`list[i]`', span(ofLists('brackets'))],
        ['creating one, and pushing two items', span(ofLists('small'))],
      ]);
    },

    ...Object.fromEntries(
      [...runtimes, hermes].map(({ name, files }) => [
        `overview on ${name}`,
        () =>
          overviewOf(files.all.results)
            .map((rows) => table(rows.map((row) => row.map(({ text }) => text))))
            .join('\n\n'),
      ]),
    ),

    everyday: () =>
      table([
        ['', ...LIST_NAMES, 'All four', 'Worst of the 13', 'Worst other, at 5,000'],
        ...runtimes.map((runtime) => [
          runtime.name,
          ...LIST_NAMES.map((list) => ratio(everyday(runtime, isCommonest, [list]))),
          ratio(everyday(runtime, isCommonest)),
          worst(runtime, isCommonest),
          worst(runtime, (result) => !isCommonest(result) && result.size === 5000),
        ]),
      ]),

    calls: () =>
      table([
        ['', '10 objects', '5,000 objects'],
        ...Object.keys(COMMONEST_CALLS).map((name) => [
          name,
          ...[10, 5000].map((length) =>
            onEach((runtime) =>
              ratio(everyday(runtime, ({ call, size }) => call === name && size === length)),
            ),
          ),
        ]),
      ]),

    edits: () =>
      table(
        [
          ['Objects', 'Edit', ...LIST_NAMES],
          ...resultsOf(main, 'edits').map(({ size, call }, row) => [
            formatWhole(size),
            call,
            ...LIST_NAMES.map((list) =>
              onEach((runtime) => ratio(speedOf(resultsOf(runtime, 'edits')[row], list))),
            ),
          ]),
        ],
        2,
      ),

    traces: () =>
      table([
        ['', ...main.traces],
        ...[
          ['editing', 'GapBuffer', 'Array'],
          ['editing', 'ChunkedList', 'Array'],
          ['editing.long-lived', 'GapBuffer', 'Array'],
          ['editing.long-lived', 'ChunkedList', 'Array'],
          ['text', 'TextBuffer', 'jumprope'],
        ].map(([workload, ours, other]) => [
          `${workload}: ${ours} against ${other}`,
          ...main.traces.map((trace) =>
            onEach((runtime) => ratio(onTrace(runtime, trace, workload, ours, other))),
          ),
        ]),
      ]),

    memory() {
      const rows = (name, isShown) =>
        resultsOf(main, name)[0]
          .timings.filter(({ contestant }) => isShown.test(contestant))
          .map(({ contestant, bytesPerItem }) => [name, contestant, digits(bytesPerItem, 3)]);
      return table(
        [
          ['Workload', '', 'Bytes an item'],
          ...rows('memory', /^(Array|denque|Deque)/),
          ...rows('scattered-text', /./),
        ],
        2,
      );
    },

    baselines() {
      const row = ([result]) => {
        const array = named(result, 'Array');
        const peer = bestPeer(result.timings);
        return [
          `\`${result.workload}\``,
          result.title,
          result.operation,
          peer?.contestant ?? '',
          peer ? time(peer) : '',
          array ? time(array) : '',
        ];
      };
      const heats = byHeat(main.files.all.results).filter(([{ call }]) => call === undefined);
      return table(
        [
          ['Workload', 'What it does', 'Time is for each', 'Best peer', 'Its time', "Array's"],
          ...heats.map(row),
        ],
        4,
      );
    },

    machine() {
      const { cpu, cores, platform, peers } = main.files.all.environment;
      const versions = [...runtimes, hermes].map(({ files }) => files.all.environment.runtime);
      return [
        `- Machine: ${cores} cores of an ${cpu}, ${platform}.`,
        `- Runtimes: ${versions.join(', ')}.`,
        `- Peers: ${Object.entries(peers)
          .map((peer) => peer.join(' '))
          .join(', ')}.`,
      ].join('\n');
    },
  };
}
