// The manual's tables and other figures, as Markdown.

import { geometricMean } from '../../packages/bench/dist/esm/measuring/statistics.js';
import { formatTime, formatWhole } from '../../build/packages/report/src/format.js';
import {
  bestPeer,
  byHeat,
  labelOf,
  overviewRows,
} from '../../packages/bench/dist/esm/reporting/overview.js';
import { COMMONEST_CALLS, isCommonest } from '../../packages/bench/dist/esm/workloads/calls.js';
import { LISTS } from '../../packages/bench/dist/esm/workloads/ours.js';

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

/** Each figure by its name. A runtime has a `name`, its `traces`, and its `files` of results. */
export function figuresOf(runtimes) {
  const [main] = runtimes;
  const onEach = (figure) => runtimes.map(figure).join(' / ');

  function programs(sources) {
    const rows = main.files.programs;
    const sizes = [...new Set(rows.map(({ size }) => size))];
    const speeds = (program, size) =>
      sources.map(
        ({ files }) =>
          files.programs.find((row) => row.name === program.name && row.size === size).speed,
      );
    return table(
      [
        ['Package', 'List', ...sizes.map((size) => `${formatWhole(size)} waiting`)],
        ...rows
          .filter(({ size }) => size === sizes[0])
          .map((program) => [
            `${program.name} ${program.version}`,
            `\`${program.List}\``,
            ...sizes.map((size) => speeds(program, size).map(ratio).join(' / ')),
          ]),
      ],
      2,
    );
  }

  const onTrace = (runtime, trace, workload, ours, other) =>
    speedOf(resultsOf(runtime, workload, `trace-${trace}`)[0], ours, other);

  return {
    verdict: () => `> ${main.files.find.verdict.replace(/\S*node_modules\/(\S+),/, '`$1`,')}`,
    programs: () => programs([main]),
    'programs on each runtime': () => programs(runtimes),

    costs() {
      const ofLists = (name) => LIST_NAMES.map((list) => speedOf(resultsOf(main, name)[0], list));
      const perList = LIST_NAMES.map((list) => everyday(main, isCommonest, [list]));
      return table([
        ['On the four lists', 'Speed against `Array`'],
        ['the mean of thirteen everyday calls', span(perList)],
        ['`get(i)`, against `array[i]`', span(ofLists('get'))],
        ['`list[i]`', span(ofLists('brackets'))],
        ['creating one, and pushing two items', span(ofLists('small'))],
      ]);
    },

    choices() {
      const last = (name, list) => ratio(speedOf(resultsOf(main, name).at(-1), list));
      const editing = main.traces.map((trace) => onTrace(main, trace, 'editing', 'GapBuffer'));
      return table(
        [
          ['You mostly', 'Use', 'Against `Array`'],
          [
            'queue items, or keep a sliding window',
            '`Deque`',
            `${last('queue', 'Deque')} with 1,000 held`,
          ],
          [
            'add at both ends of contiguous storage',
            '`PaddedArray`',
            `${last('unshift', 'PaddedArray')} on 100,000 unshifts`,
          ],
          ['edit close to the last edit', '`GapBuffer`', `${span(editing)} on recorded typing`],
          [
            'edit anywhere, or do not know',
            '`ChunkedList`',
            `${last('scattered', 'ChunkedList')} in a million items`,
          ],
        ],
        3,
      );
    },

    ...Object.fromEntries(
      runtimes.map(({ name, files }) => [
        `overview on ${name}`,
        () => table(overviewRows(files.all.results)),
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
          ['text', 'TextBuffer', 'jumprope'],
          ['text-positions', 'TextBuffer', 'CodeMirror Text'],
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
          labelOf(result),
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
          ['', 'What it does', 'Time is for each', 'Best peer', 'Its time', "Array's"],
          ...heats.map(row),
        ],
        4,
      );
    },

    machine() {
      const { cpu, cores, platform, peers } = main.files.all.environment;
      const versions = runtimes.map(({ files }) => files.all.environment.runtime);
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
