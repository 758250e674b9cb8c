import { Deque } from '@growable/deque';
import { countWork, isCollected, range, runInChild, same } from '@growable/testing';
import fc from 'fast-check';

function windowOf(items, maxLength) {
  const evicted = [];
  return { evicted, deque: new Deque(items, { maxLength, onEvict: (item) => evicted.push(item) }) };
}

test('the constructor keeps the last items', () => {
  const { deque, evicted } = windowOf([1, 2, 3], 2);
  expect([deque.toArray(), evicted, deque.maxLength]).toEqual([[2, 3], [1], 2]);
  expect(new Deque([1, 2, 3], { maxLength: 2 }).toArray()).toEqual([2, 3]);
  expect(new Deque().maxLength).toBe(Infinity);
});

test('adding acts as if the items came one by one, whatever the form', () => {
  const methods = fc.constantFrom('push', 'unshift', 'pushAll', 'unshiftAll', 'pop', 'shift');
  const calls = fc.array(fc.tuple(methods, fc.oneof(fc.constant(1), fc.nat(25))), {
    size: 'medium',
  });
  const property = fc.property(fc.nat(20), calls, (maxLength, steps) => {
    const { deque, evicted } = windowOf([], maxLength);
    const model = [];
    const modelEvicted = [];
    let next = 0;
    for (const [method, count] of steps) {
      const items = range(count, (next += 100));
      if (method === 'pop' || method === 'shift') {
        same(deque[method](), model[method]());
        continue;
      }
      const atBack = method.startsWith('push');
      for (const item of atBack ? items : items.toReversed()) {
        model[atBack ? 'push' : 'unshift'](item);
        if (model.length > maxLength) modelEvicted.push(atBack ? model.shift() : model.pop());
      }
      if (method.endsWith('All')) deque[method](items);
      else same(deque[method](...items), model.length);
      same([deque.toArray(), evicted], [model, modelEvicted]);
      same(deque.capacity <= maxLength, true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('any other edit past maxLength is refused', () => {
  const { deque, evicted } = windowOf([1, 2], 2);
  const edits = [
    () => deque.insert(0, 9),
    () => deque.insertAll(2, [9]),
    () => deque.splice(1, 1, 8, 9),
    () => deque.replaceRange(0, 1, [8, 9]),
    () => deque.resize(3, 9),
  ];
  for (const edit of edits) expect(edit).toThrow(/3 items would pass maxLength 2/);
  expect(() => deque.resize(3, 9)).toThrow('Deque.resize: ');
  expect([deque.toArray(), evicted]).toEqual([[1, 2], []]);
  expect(deque.splice(0, 1, 9)).toEqual([1]);
});

test('onEvict sees a whole deque and may edit it', () => {
  const seen = [];
  const deque = new Deque([1, 2, 3], {
    maxLength: 3,
    onEvict: (item) => seen.push([item, deque.toArray(), deque.pop()]),
  });
  deque.push(4);
  deque.push(5, 6);
  expect(seen).toEqual([
    [1, [2, 3, 4], 4],
    [2, [3, 5, 6], 6],
  ]);
});

test('if onEvict throws, the edit stands and every item is still reported', () => {
  const onEvict = jest.fn((item) => {
    throw new Error(`lost ${item}`);
  });
  const deque = new Deque([1, 2], { maxLength: 2, onEvict });
  expect(() => deque.push(3)).toThrow('lost 1');
  expect(() => deque.pushAll([4, 5, 6])).toThrow('lost 2');
  expect(deque.toArray()).toEqual([5, 6]);
  expect(onEvict.mock.calls.flat()).toEqual([1, 2, 3, 4]);
});

test('an iterable that fails evicts nothing', () => {
  const { deque, evicted } = windowOf([1, 2], 2);
  function* failing() {
    yield 3;
    throw new Error('halfway');
  }
  expect(() => deque.pushAll(failing())).toThrow('halfway');
  expect([deque.toArray(), evicted]).toEqual([[1, 2], []]);
});

test.each(['pushAll', 'unshiftAll'])(
  '%s refuses input that widens the window as it is read',
  (method) => {
    const deque = new Deque([1], { maxLength: 2 });
    function* widening() {
      deque.maxLength = 5000;
      yield* range(1000);
    }
    expect(() => deque[method](widening())).toThrow(`Deque.${method}: maxLength was raised`);
    expect([...deque]).toEqual([1]);
  },
);

test('a clone has the same window', () => {
  const { deque, evicted } = windowOf([1, 2], 2);
  const copy = deque.clone();
  copy.push(3);
  expect([copy.toArray(), deque.toArray(), evicted]).toEqual([[2, 3], [1, 2], [1]]);
});

test('onEvict is the function that was given', () => {
  expect(new Deque([], { onEvict: String }).clone().onEvict).toBe(String);
});

test.each(['pushAll', 'unshiftAll'])('%s grows a wide window by as much as it needs', (method) => {
  const deque = new Deque([0], { maxLength: 10_000 });
  const items = range(5000);
  deque[method](items);
  same(deque.toArray(), method === 'pushAll' ? [0, ...items] : [...items, 0]);
});

test.each(['pushAll', 'unshiftAll'])('%s on a full window moves only the new items', (method) => {
  const deque = new Deque(range(100), { maxLength: 100 });
  expect(countWork(deque, () => deque[method](range(30))).moves).toBe(30);
});

test('reserved room does not widen the window', () => {
  const deque = new Deque([], { maxLength: 5, capacity: 100 });
  deque.reserve(200);
  for (const item of range(9)) deque.push(item);
  expect(deque.toArray()).toEqual(range(5, 4));
});

test('a full window neither moves nor allocates', () => {
  const deque = new Deque(range(100), { maxLength: 100 });
  const work = countWork(deque, () => range(500).forEach((item) => deque.push(item)));
  expect(work).toMatchObject({ moves: 0, allocations: 0 });
});

test('evicted items are released', async () => {
  const deque = new Deque([{}, {}, {}, {}], { maxLength: 4 });
  const refs = deque.map((item) => new WeakRef(item));
  deque.push(0);
  deque.pushAll([0, 0]);
  expect(await isCollected(refs, 3)).toEqual([true, true, true, false]);
  expect(deque.length).toBe(4);
});

test.each(['push', 'unshift'])('a window of no items keeps none from %s', async (method) => {
  const deque = new Deque([], { maxLength: 0 });
  const refs = [{}, {}].map((item) => (deque[method](item), new WeakRef(item)));
  expect(await isCollected(refs)).toEqual([true, true]);
  expect([deque.length, deque.capacity]).toEqual([0, 0]);
});

test('a maxLength past 32 bits does not wrap round to a small one', () => {
  for (const excess of range(40)) {
    const deque = new Deque([], { maxLength: 2 ** 32 + excess });
    for (const item of range(50)) deque.push(item);
    same(deque.toArray(), range(50));
  }
});

test('bad options are named', () => {
  for (const maxLength of [-1, 1.5, NaN, '2', null]) {
    expect(() => new Deque([], { maxLength })).toThrow(/^Deque.constructor: maxLength /);
  }
  expect(() => new Deque([], { onEvict: 1 })).toThrow('Deque.constructor: 1 is not a function');
});

test('a full typed window allocates nothing, item by item or in bulk', () => {
  const deque = Deque.typed(Float64Array, range(100), { maxLength: 100 });
  const { buffer } = deque.segments()[0];
  const chunk = Float64Array.from(range(30));
  const work = countWork(deque, () => {
    for (const item of range(50)) {
      deque.push(item);
      deque.pushAll(chunk);
    }
  });
  expect(work.allocations).toBe(0);
  expect(deque.segments()[0].buffer).toBe(buffer);
  expect(deque.slice(-31)).toEqual([49, ...chunk]);
});

test('a typed window evicts nothing for a rejected value, and leaves its input alone', () => {
  const evicted = [];
  const deque = Deque.typed(Uint8Array, [1, 2], {
    maxLength: 2,
    onEvict: (item) => evicted.push(item),
  });
  expect(() => deque.push(3n)).toThrow(TypeError);
  const input = Buffer.from([3, 4, 5, 6]);
  deque.unshiftAll(input);
  expect([deque.toArray(), evicted, [...input]]).toEqual([
    [3, 4],
    [2, 1, 6, 5],
    [3, 4, 5, 6],
  ]);
});

test.each([false, true])(
  'a full typed window evicts at either end (listening: %s)',
  (listening) => {
    const evicted = [];
    const onEvict = listening ? (item) => evicted.push(item) : undefined;
    const deque = Deque.typed(Int16Array, [1, 2, 3], { maxLength: 3, onEvict });
    expect([deque.push(4), deque.push(5), deque.unshift(6)]).toEqual([3, 3, 3]);
    expect([deque.toArray(), evicted]).toEqual([[6, 3, 4], listening ? [1, 2, 5] : []]);
  },
);

describe.each([
  ['plain', (items, options) => new Deque(items, options)],
  ['typed', (items, options) => Deque.typed(Int32Array, items, options)],
])('resizing a %s window', (_name, create) => {
  const LENGTHS = [0, 1, 3, 40, 2048, 2049, 5000, 9000, Infinity];

  test.each(LENGTHS)('from %d to any other evicts from the front, and then slides', (from) => {
    for (const to of LENGTHS) {
      const [evicted, model, lost] = [[], [], []];
      const deque = create([], { maxLength: from, capacity: 30, onEvict: (n) => evicted.push(n) });
      for (const [maxLength, first] of [
        [from, 0],
        [to, 10_000],
      ]) {
        deque.maxLength = maxLength;
        lost.push(...model.splice(0, Math.max(model.length - maxLength, 0)));
        same([deque.maxLength, deque.toArray(), evicted], [maxLength, model, lost]);
        expect(deque.capacity).toBeLessThanOrEqual(Math.min(maxLength, 8 * deque.length + 4096));

        for (const item of range(6000, first)) deque.push(item);
        model.push(...range(6000, first));
        lost.push(...model.splice(0, Math.max(model.length - maxLength, 0)));
        same([deque.clone().toArray(), deque.clone().maxLength, evicted], [model, maxLength, lost]);
      }
    }
  });

  test.each([-1, 1.5, NaN, '2', null, undefined])('to %p is refused', (maxLength) => {
    const deque = create([1, 2, 3], { maxLength: 3 });
    expect(() => (deque.maxLength = maxLength)).toThrow(/^Deque.maxLength: maxLength/);
    same([deque.maxLength, deque.toArray()], [3, [1, 2, 3]]);
  });

  test('stands if onEvict throws, and tells of every item', () => {
    const onEvict = jest.fn((item) => {
      throw new Error(`lost ${item}`);
    });
    const deque = create([1, 2, 3], { onEvict });
    expect(() => (deque.maxLength = 1)).toThrow('lost 1');
    expect([deque.maxLength, deque.toArray(), onEvict.mock.calls]).toEqual([1, [3], [[1], [2]]]);
  });

  test.each([3, 4])('brackets at %i never evict', (index) => {
    const deque = create([1, 2, 3], { maxLength: 3 });
    expect(() => (deque[index] = 9)).toThrow(
      `Deque.set: ${index + 1} items would pass maxLength 3`,
    );
    expect(() => Array.prototype.unshift.call(deque, 9)).toThrow(RangeError);
    same(deque.toArray(), [1, 2, 3]);
  });
});

test('lengthening a window moves nothing, and a large one slides with no allocation', () => {
  const deque = new Deque(range(9000), { maxLength: 9000 });
  const slide = () => range(5000).forEach((item) => deque.push(item));
  for (const action of [slide, () => deque.maxLength++]) {
    expect(countWork(deque, action)).toMatchObject({ moves: 0, allocations: 0 });
  }
});

describe.each([
  ['plain', (items, options) => new Deque(items, options)],
  ['typed', (items, options) => Deque.typed(Float64Array, items, options)],
])('a %s window that is given a stream', (_name, create) => {
  test.each([0, 1, 10, 256, 700, 5000])('of 3,000 keeps the right %i', (maxLength) => {
    const items = range(3000);
    for (const method of ['pushAll', 'unshiftAll']) {
      const [streamed, expected] = [0, 1].map(() => create([-1, -2], { maxLength }));
      streamed[method](items.values());
      expected[method](items);
      same(streamed.toArray(), expected.toArray(), method);
    }
  });

  test('is unchanged if the stream fails late', () => {
    const window = create([1, 2], { maxLength: 2 });
    function* failing() {
      yield* range(3000);
      throw new Error('late');
    }
    expect(() => window.pushAll(failing())).toThrow('late');
    expect([...window]).toEqual([1, 2]);
  });
});

test('a window holds little of a stream that would not fit in memory', () => {
  const last = runInChild(
    `import { Deque } from 'growable';
     function* rows() { for (let id = 0; id < 3e6; id++) yield { id }; }
     console.log(new Deque(rows(), { maxLength: 10 }).peekBack().id);`,
    ['--max-old-space-size=24'],
  );
  expect(last).toBe(3e6 - 1);
});

test('a window that was resized releases what it evicts', () => {
  const window = new Deque([{}, {}], { maxLength: 2 });
  window.maxLength = 9;
  const held = () => window.$buffer.filter(Boolean).length;
  for (const add of ['push', 'unshift', 'pushAll', 'unshiftAll']) {
    range(20).forEach(() => window[add]([{}, {}]));
    expect([held(), window.capacity]).toEqual([9, 9]);
  }
  window.maxLength = 8;
  expect([held(), window.capacity]).toEqual([8, 8]);
});
