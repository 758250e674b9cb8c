import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { listFor } from '../src/analysis/advice.js';
import { addTally, emptyTally } from '../src/protocol.js';
import { Sampler } from '../src/watching/sampler.js';

/** A sampler on a clock that only its calls move. */
function sampling() {
  let [time, timed] = [0, 0];
  const sampler = new Sampler(
    () => time,
    () => {},
  );
  function call(method, array, args = [], milliseconds = 0) {
    const finish = sampler.begin(method, array, array.length, args);
    time += milliseconds;
    if (finish) timed++;
    finish?.(call);
  }
  function total() {
    const tally = emptyTally();
    for (const site of sampler.snapshot()) addTally(tally, site);
    return { ...tally, timed };
  }
  return { sampler, call, total };
}

test('keeps a bounded number of lines, and loses no call', () => {
  const { sampler, call, total } = sampling();
  for (let line = 0; line < 1100; line++) {
    const filename = pathToFileURL(`/made-up/${line}.js`).href;
    runInThisContext("(call) => call('shift', { length: 1e5 }, [], 9)", { filename })(call);
  }
  expect(sampler.snapshot().length).toBeLessThan(1100);
  expect(total().calls).toBe(1100);
});

test('slow calls among quick ones are given their time, though few calls are timed', () => {
  const { call, total } = sampling();
  const array = { length: 1000 };
  for (let n = 0; n < 200_000; n++) call('splice', array, [0, 1, 0], n % 10 === 0 ? 0.01 : 0);
  expect(total().milliseconds / 200).toBeCloseTo(1, 0);
  expect(total().timed).toBeLessThan(100_000);
});

test('a pause in a light call is not multiplied by the calls that it stands for', () => {
  const { call, total } = sampling();
  const array = { length: 1000 };
  for (let n = 0; n < 1000; n++) call('splice', array, [0, 1, 0], n >= 500 && n < 540 ? 5 : 0);
  expect(total().milliseconds).toBeLessThan(20);
});

test.each([
  ['at the front', () => 0, 'Deque'],
  ['that walk through the middle', (n) => 40_000 + n, 'GapBuffer'],
  ['that are scattered', (n) => (n * 7919) % 90_000, 'ChunkedList'],
  ['at one place and at the front in turns', (n) => (n % 2) * 50_000, 'ChunkedList'],
])('inserts %s suit one list', (_where, indexAt, list) => {
  const { call, total } = sampling();
  const array = { length: 100_000 };
  for (let n = 0; n < 1000; n++, array.length++) call('splice', array, [indexAt(n), 0, 'x']);
  expect(listFor(total())).toBe(list);
});

test('a Set saves nothing on the searches of an array that has items inserted', () => {
  const saves = (args) => {
    const { call, total } = sampling();
    const array = { length: 100_000 };
    for (let n = 0; n < 100; n++) {
      call('splice', array, args);
      call('indexOf', array, ['x']);
    }
    const { moves } = total();
    return moves.ChunkedList < moves.Array / 2;
  };
  expect([saves([99_000, 1]), saves([99_000, 0, 'x'])]).toEqual([true, false]);
});
