import { asArray, ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

test("a clone keeps a window that its constructor's argument set", () => {
  class Recent extends Deque {
    constructor(size = 2) {
      super([], { maxLength: size });
    }
  }
  const recent = new Recent(4);
  recent.push(1, 2, 3, 4);
  const copy = recent.clone();
  expect([copy instanceof Recent, copy.maxLength, ...copy]).toEqual([true, 4, 1, 2, 3, 4]);
});

describe.each([Deque, PaddedArray, GapBuffer, ChunkedList].map((List) => [List.name, List]))(
  'a subclass of %s',
  (_name, List) => {
    test('may write its own accessors with brackets', () => {
      class Ring extends List {
        at(index) {
          return this[index % this.length];
        }
        set(index, value) {
          this[index % this.length] = 10 * value;
        }
      }
      Ring.prototype.get = Ring.prototype.item = Ring.prototype.at;
      const ring = new Ring([1, 2]);
      ring.set(3, 5);
      expect([ring.at(2), ring.get(3), ring.item(5), ring[2]]).toEqual([1, 50, 50, undefined]);
      asArray(ring)[0] = 7;
      expect([asArray(ring)[0], asArray(ring)[2]]).toEqual([7, undefined]);
    });

    test('whose constructor adds items is cloned without them, and with its own fields', () => {
      const calls = [];
      class Named extends List {
        constructor(...args) {
          super(['header'], { capacity: 100 });
          calls.push(args);
          this.name = args[0];
        }
      }
      const list = new Named('jobs');
      list.push(1);
      const copy = list.clone();
      copy.push(2);
      expect([copy.name, [...copy], [...list]]).toEqual(['jobs', ['header', 1, 2], ['header', 1]]);
      expect(copy.capacity).toBeGreaterThanOrEqual(100);
      expect(calls).toEqual([['jobs'], []]);
    });

    test('whose constructor needs an argument is cloned', () => {
      class Ranked extends List {
        constructor({ compare }) {
          super([2, 1]);
          this.compare = compare;
        }
      }
      const copy = new Ranked({ compare: Math.min }).clone();
      expect([copy instanceof Ranked, copy.compare, ...copy]).toEqual([true, Math.min, 2, 1]);
    });

    test('is cloned with private fields, and with functions that act on the clone', () => {
      class Counted extends List {
        #count = 0;
        add = (item) => this.push(item) && ++this.#count;
        constructor(key = Math.min) {
          super();
          this.key = key;
        }
      }
      const list = new Counted(Math.max);
      const copy = list.clone();
      expect([copy.add('a'), copy.key, [...copy], [...list]]).toEqual([1, Math.max, ['a'], []]);
    });

    test('is made with no arguments by `of` and `from`, which then add the items', () => {
      const calls = [];
      class Named extends List {
        constructor(...args) {
          super(['header']);
          calls.push(args);
        }
      }
      const made = [Named.of(2, 1), Named.from(['2', '1'], Number), Named.of()];
      expect(made.map((list) => [...list])).toEqual([
        ['header', 2, 1],
        ['header', 2, 1],
        ['header'],
      ]);
      expect(calls).toEqual([[], [], []]);
    });

    test('may define insert and removeAt by splice', () => {
      class Sorted extends List {
        insert(item) {
          this.splice(this.findLastIndex((other) => other < item) + 1, 0, item);
        }
        removeAt(index) {
          return this.splice(index, 1);
        }
      }
      const list = new Sorted();
      for (const item of [2, 3, 1]) list.insert(item);
      list[3] = 4;
      expect([list.removeAt(1), list.shift(), ...list]).toEqual([[2], 1, 3, 4]);
    });
  },
);

test('options may be inherited, and are read once', () => {
  const read = jest.fn(() => 2);
  const options = Object.create(Object.defineProperty({}, 'maxLength', { get: read }));
  expect([...new Deque([1, 2, 3], options), ...Deque.typed(Int8Array, [1, 2, 3], options)]).toEqual(
    [2, 3, 2, 3],
  );
  expect(read).toHaveBeenCalledTimes(2);
});
