import { range } from './oracle.js';
import { callsOf, countWork, storageMethodsOf } from './work.js';

/** The usual calls take their quick paths. */
export function describeCosts({ item, items, create }) {
  const value = item(1);

  /** Long, with room to spare, and in as many pieces as its layout allows. */
  function edited() {
    const list = create(items(600), { capacity: 2000 });
    list.unshiftAll(items(200));
    for (const index of [200, 600, 205]) list.insert(index, value);
    return list;
  }

  describe('the usual calls are cheap', () => {
    test('an edit of one item stages nothing', () => {
      const list = edited();
      const work = countWork(list, () => {
        list.push(value);
        list.unshift(value);
        list.insert(9, value);
        list.splice(9, 0, value);
        list.splice(list.length, 0, value);
      });
      expect(work.staged).toBe(0);
    });

    test('a splice that removes one item looks up no run', () => {
      const list = edited();
      const work = countWork(list, () => [list.splice(9, 1), list.splice(-1, 1)]);
      expect(work.lookUps).toBe(0);
    });

    test('an end with room rearranges nothing', () => {
      const list = create(items(20), { capacity: 100 });
      const work = countWork(list, () => {
        for (const method of ['shift', 'unshift', 'pop', 'push']) {
          range(5).forEach(() => list[method](value));
        }
      });
      expect(work).toMatchObject({ rearrangements: 0, moves: 0, allocations: 0 });
    });

    test('a search or a copy looks up each run once', () => {
      const list = edited();
      const loops = [() => list.indexOf(-1), () => list.lastIndexOf(-1), () => list.clone()];
      for (const loop of loops) {
        const { lookUps } = countWork(list, loop);
        expect(lookUps).toBeGreaterThan(0);
        expect(lookUps).toBeLessThanOrEqual(6);
      }
    });

    test('asking for the capacity that a list has moves nothing', () => {
      const list = create(items(20));
      list.shrinkToFit();
      expect(countWork(list, () => list.reserve(20))).toMatchObject({ moves: 0, allocations: 0 });
    });

    test('a list or an array goes in as a whole, not item by item', () => {
      const list = edited();
      expect(countWork(list, () => list.pushAll(list)).staged).toBe(0);
      const array = items(3);
      const [[read]] = callsOf(storageMethodsOf(list), 'from', () => list.pushAll(array));
      expect(read).toBe(array);
    });
  });
}
