import { range, same } from './oracle.js';
import { callsOf, countWork } from './work.js';

/** The usual calls take their quick paths. */
export function describeCosts({ item, items, create }) {
  const value = item(1);

  /** Long, with room to spare, and in as many pieces as its layout allows. */
  function edited() {
    const list = create(items(600), { capacity: 2000 });
    list.unshiftAll(items(200));
    for (const index of [200, 600, 205, 9]) list.insert(index, value);
    list.push(value);
    return list;
  }

  describe('the usual calls are cheap', () => {
    test('a short edit within the capacity allocates no buffer', () => {
      const list = edited();
      const work = countWork(list, () => {
        list.push(value, value);
        list.insert(9, value);
        list.splice(9, 1, value, value, value);
        list.replaceRange(5, 5, [value]);
        list.removeRange(5, 7);
      });
      expect(work.allocations).toBe(0);
    });

    test('copyWithin goes from run to run with no buffer between, whichever way they overlap', () => {
      for (const args of [
        [1, 0],
        [0, 1],
        [2500, 0, 3000],
        [7, 1500],
      ]) {
        const list = edited();
        list.pushAll(items(4000));
        const array = list.toArray().copyWithin(...args);
        expect(countWork(list, () => list.copyWithin(...args)).allocations).toBe(0);
        same(list.toArray(), array, args);
      }
    });

    test('an end with room moves nothing', () => {
      const list = create(items(20), { capacity: 100 });
      const work = countWork(list, () => {
        for (const method of ['shift', 'unshift', 'pop', 'push']) {
          range(5).forEach(() => list[method](value));
        }
      });
      expect(work).toMatchObject({ moves: 0, allocations: 0 });
    });

    test('a search or a copy looks up each run once', () => {
      const list = edited();
      const loops = [() => list.indexOf(-1), () => list.lastIndexOf(-1), () => list.clone()];
      for (const loop of loops) {
        const { lookUps } = countWork(list, loop);
        expect(lookUps).toBeGreaterThan(0);
        expect(lookUps).toBeLessThan(list.length / 40);
      }
    });

    test('asking for the capacity that a list has moves nothing', () => {
      const list = create(items(20));
      list.shrinkToFit();
      expect(countWork(list, () => list.reserve(20))).toMatchObject({ moves: 0, allocations: 0 });
    });

    test('a list goes in as a whole, not item by item', () => {
      const list = edited();
      expect(callsOf(list, 'itemAt', () => list.pushAll(list))).toEqual([]);
    });
  });
}
