import { overviewOf } from '../src/reporting/overview.js';
import { answersOf } from '../src/reporting/verdicts.js';
import { formatComparison } from '../src/reporting/comparison.js';

const timing = (contestant, mean, rest) => ({
  contestant,
  mean,
  margin: 0.05,
  best: 0,
  cutOff: false,
  ...rest,
});
const result = (workload, timings, rest) => ({
  workload,
  title: workload,
  operation: 'call',
  timings,
  ...rest,
});

test('the overview has one figure in a cell, in a table against Array and one against the best peer', () => {
  const everyday = (call, mean) =>
    result('everyday', [timing('Array', 10), timing('Deque', mean)], { call, size: 10 });
  expect(
    overviewOf([
      result('queue', [
        timing('Array', 40),
        timing('slow', 30),
        timing('fast', 5),
        timing('Deque', 5.1),
        timing('GapBuffer', 80),
      ]),
      result('unsteady', [
        timing('Array', 10),
        timing('Deque', 20, { margin: 0.8 }),
        timing('GapBuffer', 10, { margin: 0.8 }),
      ]),
      result('rough', [
        timing('Array', 640),
        timing('Deque', 10, { margin: 0.4 }),
        timing('GapBuffer', 6400, { margin: 0.4 }),
      ]),
      result('drain', [timing('Array', 900, { cutOff: true, margin: 0 }), timing('Deque', 9)], {
        size: 1000,
      }),
      result('records', [timing('bl', 9), timing('PaddedArray.typed', 6), timing('ByteBuffer', 3)]),
      ...[everyday('at', 10), everyday('map', 40), everyday('flat', 9999)],
    ]).map((table) => table.map((row) => row.map(({ text }) => text))),
  ).toEqual([
    [
      ['Against Array', 'Deque', 'GapBuffer'],
      ['queue', '▲7.8x', '▼0.5x'],
      ['unsteady', 'noisy', 'noisy'],
      ['rough', '▲~64x', '▼~0.1x'],
      ['drain', '▲>100x', ''],
      ['everyday', '▼0.5x', ''],
    ],
    [
      ['Against the best peer', 'Deque', 'GapBuffer', 'Other'],
      ['queue (fast)', '0.98x', '▼0.063x', ''],
      ['records (bl). Other: ByteBuffer', '', '', '▲3x'],
    ],
  ]);
});

test('each job is answered with its fastest list, and the length from which that wins', () => {
  const at = (job, size, array) =>
    result(job, [timing('Array', array), timing('Deque', 20), timing('GapBuffer', 10)], { size });
  const results = [at('job-queue', 10, 5), at('job-queue', 1000, 50), at('job-insert', 10, 5)];
  expect(answersOf(results).map(({ text }) => text)).toEqual([
    'To queue, use GapBuffer. It beats Array by 2x or more from 1,000 items.',
    'To insert at random, keep Array at these sizes. No list beats it by 2x.',
  ]);
});

test('a gain that is small enough to come and go does not move the advised length', () => {
  const answerWith = (atHundred) =>
    answersOf([
      result('job-nearby', [timing('Array', atHundred), timing('GapBuffer', 100)], { size: 100 }),
      result('job-nearby', [timing('Array', 450), timing('GapBuffer', 100)], { size: 1000 }),
    ])[0].text;
  expect(answerWith(100)).toMatch(/from 1,000 items\.$/);
  expect(answerWith(140)).toBe(answerWith(100));
  expect(answerWith(300)).toMatch(/from 100 items, the fewest measured\.$/);
});

test('nor does a gain that only a busy spell gave', () => {
  const answerWith = (array) =>
    answersOf([
      result('job-insert', [array, timing('ChunkedList', 100)], { size: 1000 }),
      result('job-insert', [timing('Array', 1300), timing('ChunkedList', 100)], { size: 10_000 }),
    ])[0].text;
  expect(answerWith(timing('Array', 220))).toMatch(/from 1,000 items/);
  expect(answerWith(timing('Array', 220, { margin: 0.4, best: 150 }))).toMatch(/from 10,000 items/);
});

test("another list replaces a job's usual one only if its lead exceeds the margins", () => {
  const answerWith = (margin) => {
    const lists = [timing('Deque', 18, { margin }), timing('GapBuffer', 10, { margin })];
    return answersOf([result('job-queue', [timing('Array', 500), ...lists], { size: 100 })])[0]
      .text;
  };
  expect(answerWith(0.01)).toMatch(/^To queue, use GapBuffer\./);
  expect(answerWith(0.3)).toMatch(/^To queue, use Deque\..* but that is within the noise\.$/);
});

test('a comparison lists only what changed beyond the margins, and warns of another machine', () => {
  const report = (cpu, ...timings) => ({
    environment: { runtime: 'Node', cpu },
    results: [result('queue', timings)],
  });
  const text = formatComparison(
    report(
      'old',
      timing('same', 10),
      timing('quicker', 10),
      timing('slower', 10),
      timing('noisy', 10, { margin: 0.9 }),
    ),
    report(
      'new',
      timing('same', 11),
      timing('quicker', 5),
      timing('slower', 30),
      timing('noisy', 5),
      timing('added', 1),
    ),
  );
  expect(text).toContain('Compared 4 timings with the earlier run: 2 changed');
  expect(text).toContain('That run was on Node, old');
  expect(text).toMatch(/quicker .* ▲ 2.00x faster.*\n.*slower .* ▼ 3.00x slower/);
  expect(text).not.toMatch(/same|noisy|added/);
});
