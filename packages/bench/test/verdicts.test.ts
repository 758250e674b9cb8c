import { estimate } from '../src/measuring/statistics.js';
import { advise, adviseOnTrace, overtakes } from '../src/reporting/verdicts.js';

const timing = (contestant, mean, margin = 0.01, cutOff = false) => ({
  contestant,
  mean,
  margin,
  cutOff,
  best: mean * 0.8,
});

test('advises the fastest list that is clear of the noise', () => {
  expect(advise([timing('Array', 100), timing('Deque', 50), timing('GapBuffer', 25)])).toBe(
    'Advice: use GapBuffer. It is 4.00x as fast as Array here.',
  );
  expect(advise([timing('Array', 100, 0, true), timing('Deque', 50)])).toContain('more than 2.00x');
  for (const list of [
    timing('Deque', 95),
    timing('Deque', 70, 0.5),
    timing('Deque', 10, 0, true),
  ]) {
    expect(advise([timing('Array', 100), list])).toMatch(/^Advice: keep Array/);
  }
  expect(advise([timing('Array', 100, 0, true), timing('Deque', 100, 0, true)])).toBeUndefined();
});

test('a wide margin on Array does not hide a list that beats its best time', () => {
  expect(advise([timing('Array', 100, 1.1), timing('Deque', 25)])).toContain('use Deque');
});

test('a list overtakes Array at the size from which it stays ahead', () => {
  const sweep = (...means) =>
    means.map((mean, index) => ({
      size: 10 ** (index + 1),
      timings: [timing('Array', 100), timing('Deque', mean)],
    }));
  expect(overtakes('Deque', sweep(50, 200, 50, 5))).toBe('from 1,000 items');
  expect(overtakes('Deque', sweep(50, 50))).toBe('from 10 items, the fewest measured');
  expect(overtakes('Deque', sweep(50, 99))).toBe('not at these sizes');
});

test('the margin is the 95% confidence interval of the mean', () => {
  const { mean, margin } = estimate([9, 10, 11]);
  expect(mean).toBe(10);
  expect(margin).toBeCloseTo(4.3 / Math.sqrt(3) / 10);
});

test('a stall, or a busy spell that slows half of the batches, does not move the mean', () => {
  expect(estimate([10, 10, 10, 10, 5000]).mean).toBe(10);
  expect(estimate([...Array(8).fill(10), ...Array(8).fill(17)]).mean).toBe(10);
});

test('any number of samples gives an estimate', () => {
  const samples = Array.from({ length: 200_000 }, (_, index) => 3 - (index % 3));
  expect(estimate(samples)).toMatchObject({ best: 1, mean: expect.closeTo(1, 3) });
});

test('a peer is never advised, and the advice says why', () => {
  expect(advise([timing('Array', 100), timing('denque', 20), timing('Deque', 25)])).toBe(
    "Advice: use Deque. It is 4.00x as fast as Array here. denque is 1.25x as fast as that, but it lacks most of Array's methods.",
  );
});

test.each([
  [100, 10, 'Advice: use Deque. It is 10.0x as fast as Array here.'],
  [11, 10, expect.stringMatching(/10.0x .* soon thrown away, no list is faster.$/)],
  [20, 10, expect.stringMatching(/10.0x .* soon thrown away, Deque is 2.00x as fast.$/)],
])(
  'a trace goes by the long-lived container, where a new Array takes %i and the list %i',
  (array, list, advice) => {
    const results = [
      { workload: 'log', timings: [timing('Array', array), timing('Deque', list)] },
      { workload: 'log.long-lived', timings: [timing('Array', 100), timing('Deque', 10)] },
    ];
    expect(adviseOnTrace(results)).toEqual(advice);
  },
);
