import { range, same } from './oracle.js';
import { countWork, storageMethodsOf } from './work.js';

/** What holds for the lists that live in one buffer, and share the rules for replacing it. */
export function describeOneBuffer({ item, items, create, typed }) {
  const value = item(1);
  const NOTHING = { moves: 0, allocations: 0 };

  /** A `Deque` this long would be in pages, but for `shrinkToFit`. */
  function inOneBuffer(count) {
    const list = create(items(count));
    list.shrinkToFit();
    return list;
  }

  describe('one buffer', () => {
    test('a call that changes nothing moves nothing', () => {
      const list = create(items(200));
      list.shrinkToFit();
      const work = countWork(list, () => {
        list.removeRange(100, 100);
        list.resize(200, Symbol());
        list.rotate(200);
        list.shrinkToFit();
      });
      expect(work).toMatchObject(NOTHING);
    });

    test('an edit may take the last free slot', () => {
      const list = create(items(20), { capacity: 22 });
      list.insertAll(20, items(2));
      expect(list.capacity).toBe(22);
    });

    test.each([
      ['pop', (list) => list.pop()],
      ['removeAt', (list) => list.removeAt(list.length - 1)],
    ])('%s keeps a buffer that is half full, and lets a nearly empty one go', (_name, remove) => {
      const list = inOneBuffer(40_000);
      while (list.length > 20_000) remove(list);
      expect(list.capacity).toBe(40_000);
      while (list.length > 100) remove(list);
      expect(list.capacity).toBeLessThan(10_000);
    });

    test('a few items in much reserved room are removed with no new buffer', () => {
      const list = create(items(50), { capacity: 100_000 });
      const work = countWork(list, () => range(50).forEach(() => list.pop()));
      expect(work).toMatchObject(NOTHING);
    });

    test('a failed allocation changes nothing', () => {
      const list = inOneBuffer(5000);
      const failing = jest.spyOn(storageMethodsOf(list), 'allocate').mockImplementation(() => {
        throw new RangeError('no memory');
      });
      try {
        expect(() => list.push(value)).toThrow('no memory');
        expect(() => list.insert(9, value)).toThrow('no memory');
        expect(() => list.clear()).toThrow('no memory');
        expect(() => list.reserve(9000)).toThrow('no memory');
      } finally {
        failing.mockRestore();
      }
      same(list.toArray(), items(5000));
    });

    if (typed) return;

    test('shrinking in place loses nothing, wherever the items lie', () => {
      for (const first of range(17)) {
        const list = create(items(24));
        list.shrinkToFit();
        list.removeRange(first + 8, 24);
        range(first).forEach(() => list.shift());
        list.shrinkToFit();
        same([list.toArray(), list.capacity], [items(8, first + 1), 8]);
      }
    });

    test('a search of a short list does not scan its spare room', () => {
      const list = create(items(1000), { capacity: 20_000 });
      const indexOf = jest.spyOn(list.$buffer, 'indexOf');
      const found = [-1, undefined, 1, 256, 257, 1000].map((value) => list.indexOf(value));
      expect(found).toEqual([-1, -1, 0, 255, 256, 999]);
      expect(indexOf).not.toHaveBeenCalled();
    });

    test('nor does a backward search scan the room before it', () => {
      const list = create(items(1000));
      list.removeRange(0, 990);
      const lastIndexOf = jest.spyOn(list.$buffer, 'lastIndexOf');
      const found = [-1, undefined, 991, 1000].map((value) => list.lastIndexOf(value));
      expect(found).toEqual([-1, -1, 0, 9]);
      expect(lastIndexOf).not.toHaveBeenCalled();
    });

    test('a search writes nothing that could be seen, or refused', () => {
      const [watched, frozen] = range(2).map(() => create(items(100), { capacity: 2000 }));
      const set = jest.fn(Reflect.set);
      watched.$buffer = new Proxy(watched.$buffer, { set });
      Object.freeze(frozen.$buffer);
      expect([watched.indexOf(7), frozen.indexOf(7), set.mock.calls]).toEqual([6, 6, []]);
    });

    test('a new list has the four slots that it says', () => {
      expect([create().capacity, create().$buffer.length]).toEqual([4, 4]);
    });

    test('a copy of one run is left to the engine', () => {
      const list = create(items(100));
      expect(countWork(list, () => [list.toArray(), list.slice(5, 50)])).toMatchObject(NOTHING);
    });
  });
}
