import { FOLDING_METHODS, VISITING_METHODS } from './reads.js';

export function describeFailures(subject) {
  const { item, items, create, limit } = subject;

  function expectRefused(call, error) {
    const list = create(items(3));
    const { capacity } = list;
    expect(() => call(list)).toThrow(error);
    expect([list.toArray(), list.capacity]).toEqual([items(3), capacity]);
  }

  const BULK_CALLS = {
    pushAll: (list, input) => list.pushAll(input),
    unshiftAll: (list, input) => list.unshiftAll(input),
    insertAll: (list, input) => list.insertAll(1, input),
    replaceRange: (list, input) => list.replaceRange(0, 1, input),
  };

  describe('a call that throws changes nothing', () => {
    test('a bad index', () => {
      const calls = {
        get: (list, index) => list.get(index),
        set: (list, index) => list.set(index, item(9)),
        insert: (list, index) => list.insert(index, item(9)),
        removeAt: (list, index) => list.removeAt(index),
        insertAll: (list, index) => list.insertAll(index, []),
        removeRange: (list, index) => list.removeRange(0, index),
        replaceRange: (list, index) => list.replaceRange(index, 3, []),
      };
      for (const [method, call] of Object.entries(calls)) {
        for (const index of [-1, 4, 0.5, NaN, Infinity, '1', 1n, null, undefined, {}, Symbol()]) {
          expectRefused((list) => call(list, index), RangeError);
        }
        expectRefused(
          (list) => call(list, 8),
          new RegExp(`\\.${method}: \\w+ 8 is outside 0\\.\\.[23]$`),
        );
      }
      expectRefused((list) => list.removeRange(2, 1), 'removeRange: end 1 is outside 2..3');
    });

    test.each(Object.keys(BULK_CALLS))('bad input to %s', (method) => {
      const call = BULK_CALLS[method];
      function* failing() {
        yield* items(40);
        throw new Error('halfway');
      }
      expectRefused((list) => call(list, failing()), 'halfway');
      for (const input of [5, null, undefined, { length: 1 }]) {
        expectRefused((list) => call(list, input), TypeError);
        expectRefused((list) => call(list, input), new RegExp(`${method}: .* is not iterable`));
      }
      expectRefused((list) => call(list, 5), `.${method}: 5 is not iterable`);
    });

    test('any bad argument is named', () => {
      const calls = {
        'length: length -1 is outside 0..3': (list) => (list.length = -1),
        'length: 4 is outside 0..3': (list) => (list.length = 4),
        'reserve: minCapacity -1 is outside': (list) => list.reserve(-1),
        'resize: length 0.5 is not an integer': (list) => list.resize(0.5, item(1)),
        'rotate: steps 1n is not an integer': (list) => list.rotate(1n),
        'get: index [function] is not an integer': (list) => list.get(() => 0),
        'with: index 3 is outside -3..2': (list) => list.with(3, item(1)),
        'insert: index 4 is outside 0..3': (list) => list.insert(4, item(1)),
        'insertAll: index 4 is outside 0..3': (list) => list.insertAll(4, []),
        'removeRange: end 2 is outside 3..3': (list) => list.removeRange(3, 2),
        'replaceRange: end 2 is outside 3..3': (list) => list.replaceRange(3, 2, items(2)),
        'copyTo: start 4 is outside 0..3': (list) => list.copyTo([], 0, 4),
        'copyTo: targetIndex 1 is outside 0..0': (list) => list.copyTo([], 1),
        'copyTo: 3 items at 0 do not fit': (list) => list.copyTo([]),
      };
      for (const [message, call] of Object.entries(calls)) expectRefused(call, `.${message}`);
      for (const method of FOLDING_METHODS) {
        expect(() => create([])[method](Math.max)).toThrow(`.${method}: the list is empty and`);
      }
    });

    test('a callback that throws', () => {
      for (const method of [...VISITING_METHODS, ...FOLDING_METHODS, 'removeWhere', 'toSorted']) {
        let calls = 0;
        const callback = () => {
          if (++calls === 2) throw new Error('stop');
          return !/^(some|find)/.test(method);
        };
        expectRefused((list) => list[method](callback), 'stop');
      }
      expectRefused((list) => list.removeWhere(), 'removeWhere: undefined is not a function');
    });

    test('a size past the limit', () => {
      const message = `would pass the limit of ${limit}`;
      const huge = [];
      huge[limit - 2] = item(1);
      for (const call of Object.values(BULK_CALLS)) {
        expectRefused((list) => call(list, huge), message);
      }
      expectRefused((list) => list.reserve(limit + 1), message);
      expectRefused((list) => list.resize(limit + 1, item(0)), message);
      if (subject.managesStorage) {
        expect(() => create([], { capacity: limit + 1 })).toThrow(message);
      }
    });

    if (!subject.managesStorage) return;

    test('bad arguments to the constructor', () => {
      expect(() => create(5)).toThrow('constructor: 5 is not iterable');
      expect(() => create([], 5)).toThrow('constructor: options 5 is not an object');
      expect(() => create([], null)).toThrow('constructor: options null is not an object');
      for (const capacity of [-1, 1.5, '8', NaN]) {
        expect(() => create([], { capacity })).toThrow(/constructor: capacity .* 0\.\./);
      }
    });
  });
}
