import { overviewRows } from '../src/reporting/overview.js';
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

test('the overview marks wins, losses and ties, against Array and the best peer', () => {
  const everyday = (call, mean) =>
    result('everyday', [timing('Array', 10), timing('Deque', mean)], { call, size: 10 });
  expect(
    overviewRows([
      result('queue', [
        timing('Array', 40),
        timing('slow', 30),
        timing('fast', 5),
        timing('Deque', 5.1),
        timing('GapBuffer', 80),
      ]),
      result('drain', [timing('Array', 900, { cutOff: true, margin: 0 }), timing('Deque', 9)], {
        size: 1000,
      }),
      result('records', [timing('bl', 9), timing('PaddedArray.typed', 6), timing('ByteBuffer', 3)]),
      ...[everyday('at', 10), everyday('map', 40), everyday('flat', 9999)],
    ]),
  ).toEqual([
    ['', 'Deque', 'GapBuffer', 'Other'],
    ['queue', '▲7.8x / ≈0.98x', '▼0.5x / ▼0.063x', ''],
    ['drain 1,000', '▲>100x / –', '', ''],
    ['records', '', '', 'ByteBuffer – / ▲3x'],
    ['everyday 10', '▼0.5x / –', '', ''],
  ]);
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
