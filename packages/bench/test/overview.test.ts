import { adviseOnTrace, answersOf } from '../src/reporting/advice.js';
import { formatComparison } from '../src/reporting/comparison.js';
import { overviewOf } from '../src/reporting/overview.js';
import { formatSpeed } from '../src/reporting/speeds.js';

const ranging = (speed, spread = 1.02) => ({ speed, low: speed / spread, high: speed * spread });
const timing = (contestant, speed, rest) => ({
  contestant,
  role: /^[A-Z]/.test(contestant) && contestant !== 'Array' ? 'ours' : 'peer',
  mean: 100 / speed,
  cutOff: false,
  ...ranging(speed),
  ...rest,
});
const result = (workload, others, rest) => ({
  workload,
  title: workload,
  timings: [timing('Array', 1), ...others],
  ...rest,
});

test('every cell has a figure: a speed, a tie or a range', () => {
  const everyday = (call, speed) =>
    result('everyday', [timing('Deque', speed)], { call, size: 10 });
  const tables = overviewOf([
    result('queue', [
      timing('slow', 1.3),
      timing('fast', 8),
      timing('Deque', 7.8, { againstPeer: ranging(0.98) }),
    ]),
    result('wide', [timing('Deque', 60, ranging(60, 1.5)), timing('GapBuffer', 1, ranging(1, 2))]),
    {
      ...result('drain', []),
      timings: [timing('Array', 1, { cutOff: true }), timing('Deque', 100)],
    },
    ...[everyday('at', 1), everyday('map', 0.25), everyday('flat', 9999)],
  ]);
  expect(tables.map((table) => table.map((row) => row.map(({ text }) => text)))).toEqual([
    [
      ['Against Array', 'Deque', 'GapBuffer'],
      ['queue', '▲7.8x', ''],
      ['wide', '▲40–90x', '0.5–2x'],
      ['drain', '▲>100x', ''],
      ['everyday', '▼0.5x', ''],
    ],
    [
      ['Against the best peer', 'Deque'],
      ['queue (fast)', 'tie 0.98x'],
    ],
  ]);
});

test.each([
  [5234, 5200, 5260, '5,200x'],
  [5234, 4100, 6900, '5,000x'],
  [1.44, 1.3, 1.5, '1.4x'],
  [0.26, 0.1, 3, '0.3x'],
  [1, 1, 1, '1x'],
])('%d, from %d to %d, is written as %s', (speed, low, high, text) => {
  expect(formatSpeed({ speed, low, high })).toBe(text);
});

const answerTo = (job, ...sizes) =>
  answersOf(
    sizes.map((timings, index) => result('queue', timings, { size: 100 * 10 ** index, job })),
  )[0].text;
const answer = (...sizes) => answerTo({ purpose: 'For inbox' }, ...sizes);
const lists = (speeds) => Object.entries(speeds).map(([name, speed]) => timing(name, speed));

test.each([
  [[3, 5, 5], 'from 100 items, the fewest measured'],
  [[1.5, 5, 5], 'from 1,000 items'],
  [[1.96, 5, 5], 'from 100 items, the fewest measured'],
  [[7.7, ranging(3, 2), 900], 'at 100 and 10,000 items'],
  [[7.7, 5, 0.8], 'at 100 and 1,000 items'],
])('the speeds %j are a gain %s, as their cells show', (speeds, lengths) => {
  const sizes = speeds.map((speed) => [timing('Deque', speed.speed ?? speed, speed)]);
  expect(answer(...sizes)).toBe(`For inbox, use Deque. It beats Array by 2x or more ${lengths}.`);
});

test.each([
  [{ Deque: 5, PaddedArray: 3, GapBuffer: 5.2 }, /use Deque.*measured. GapBuffer is level with it/],
  [{ Deque: 5, PaddedArray: 6, GapBuffer: 7 }, /use Deque.*PaddedArray and GapBuffer are a little/],
  [{ Deque: 5, PaddedArray: 6, GapBuffer: 8 }, /use PaddedArray.*measured. GapBuffer is a little/],
  [{ Deque: 1, ChunkedList: 9, MiniDeque: 30, denque: 30 }, /use ChunkedList.*measured.$/],
  [{ Deque: 1.8, GapBuffer: 2.2 }, /use Deque. GapBuffer beats Array by 2x/],
  [{ Deque: 1.5, GapBuffer: 1.8 }, /keep Array at these sizes. No list beats it by 2x.$/],
])('the first list that no other beats by 1.5x is advised: %j', (speeds, advice) => {
  expect(answer(lists(speeds))).toMatch(advice);
});

test('a gain at one length does not advise a list that has none on average', () => {
  const sizes = [lists({ Deque: 1, GapBuffer: 0.4 }), lists({ Deque: 1, GapBuffer: 2.5 })];
  expect(answer(...sizes)).toMatch(/keep Array at these sizes. GapBuffer beats .* 1,000 items.$/);
});

test("a job's own list comes first, and a user's structure needs the same lead over it", () => {
  const job = { purpose: 'To insert', list: 'ChunkedList' };
  const beside = (speed) =>
    answerTo(job, [...lists({ Deque: 6, ChunkedList: 5 }), timing('64', speed, { role: 'yours' })]);
  expect([beside(7), beside(8)]).toEqual([
    expect.stringContaining('use ChunkedList'),
    expect.stringContaining('use 64'),
  ]);
});

test("one slow process does not unseat a job's own list", () => {
  const job = { purpose: 'To queue', list: 'Deque' };
  const timings = [timing('Deque', 5, { high: 7 }), timing('GapBuffer', 8)];
  expect(answerTo(job, timings)).toContain('use Deque');
});

test('no list is advised if none finished', () => {
  expect(answer([timing('Deque', 1, { cutOff: true })])).toMatch(/larger --time-limit/);
});

test.each([
  [10, 10, /^Advice: use Deque. It is 10x as fast as Array here \(9.8–10x\).$/],
  [1, 10, /10x .* soon thrown away, no list is faster.$/],
  [2, 10, /10x .* soon thrown away, Deque is 2x as fast.$/],
  [1, 1.05, /^Advice: keep Array/],
])('a trace goes by the long-lived container, with gains of %d and %d', (onNew, onOld, advice) => {
  const results = [
    result('log', [timing('Deque', onNew)]),
    result('log.long-lived', [timing('Deque', onOld)]),
  ];
  expect(adviseOnTrace(results)).toMatch(advice);
});

test('a comparison lists only the speeds that left their ranges, and warns of another machine', () => {
  const report = (cpu, ...timings) => ({
    version: 2,
    environment: { runtime: 'Node', cpu },
    results: [result('queue', timings)],
  });
  const text = formatComparison(
    report(
      'old',
      timing('same', 2),
      timing('quicker', 2),
      timing('slower', 2),
      timing('wide', 2, { high: 5 }),
    ),
    report(
      'new',
      timing('same', 2.1),
      timing('quicker', 4),
      timing('slower', 1),
      timing('wide', 4),
      timing('added', 1),
    ),
  );
  expect(text).toContain('Compared 5 timings with the earlier run: 2 changed');
  expect(text).toContain('That run was on Node, old');
  expect(text).toMatch(/quicker .* ▲4x.*\n.*slower .* ▼1x/);
  expect(text).not.toMatch(/same|wide|added/);
});
