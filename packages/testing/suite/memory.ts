import { isCollected } from './garbage.js';
import { range, same, seededRandom } from './oracle.js';
import { countWork } from './work.js';

export function describeMemory(subject) {
  if (!subject.typed) describeRelease(subject);
  if (subject.managesStorage) describeCapacity(subject);
}

function describeRelease({ create, layouts }) {
  const REMOVALS = [
    (list) => list.pop(),
    (list) => list.shift(),
    (list) => list.clear(),
    (list) => (list.length = 2),
    (list) => list.resize(1),
    (list) => list.remove(list.get(2)),
    (list) => list.removeWhere((_item, index) => index % 2 === 1),
    (list) => list.set(1, 0),
    (list) => list.fill(0, 1, 4),
    (list) => list.copyWithin(0, 2),
    (list) => list.removeRange(0, 2),
    ...range(5).flatMap((index) => [
      (list) => list.removeAt(index),
      (list) => list.splice(index, 3, 0),
      // Moves first, so that a stale copy left behind would be the last reference.
      (list) => list.insert(index, 0) ?? list.fill(0),
      (list) => list.rotate(index) ?? list.fill(0),
    ]),
  ];

  /** Builds outside the async test, whose frame would keep the objects alive. */
  function editedLists() {
    const objects = () => range(5).map(() => ({}));
    return REMOVALS.flatMap((remove) =>
      range(layouts(objects()).length).map((layout) => {
        const held = objects();
        const list = layouts(held)[layout]();
        remove(list);
        const gone = held.map((object) => !list.includes(object));
        return { list, remove, gone, refs: held.map((object) => new WeakRef(object)) };
      }),
    );
  }

  test('removed items are released by every path, in every layout', async () => {
    const cases = editedLists();
    const collected = await isCollected(
      cases.flatMap(({ refs }) => refs),
      cases.flatMap(({ gone }) => gone.filter(Boolean)).length,
    );
    cases.forEach(({ remove, gone }, index) => {
      same(collected.slice(5 * index, 5 * index + 5), gone, String(remove));
    });
    expect(collected).toContain(true);
  });

  test.each([3, 300])('an idle iterator keeps none of %i removed items', async (count) => {
    const list = create(range(count).map(() => ({})));
    const refs = list.map((object) => new WeakRef(object));
    const iterator = list.keys();
    iterator.next();
    list.pushAll(range(10_000));
    list.clear();
    expect(await isCollected(refs)).not.toContain(false);
    expect(iterator.next().done).toBe(true);
  });
}

function describeCapacity({ item, items, of, create, tinyChunks }) {
  const value = item(1);

  describe('memory follows length', () => {
    test.each([
      ['push', (list) => list.push(value)],
      ['unshift', (list) => list.unshift(value)],
      ['both ends', (list) => (list.length % 2 ? list.push(value) : list.unshift(value))],
      ['bulk inserts', (list) => list.insertAll(list.length >> 1, items(list.length % 701 || 1))],
    ])('while growing by %s', (_name, grow) => {
      const list = of();
      while (list.length < 20_000) {
        grow(list);
        same(list.capacity <= 2.5 * list.length + 64, true, [list.capacity, list.length]);
      }
    });

    test.each([
      ['pop', (list) => list.pop()],
      ['shift', (list) => list.shift()],
      ['splice', (list) => list.splice(list.length >> 1, 900)],
      ['removeWhere', (list) => list.removeWhere((_item, index) => index % 20 < 19)],
      ['clear', (list) => list.clear()],
    ])('while shrinking by %s', (_name, shrink) => {
      const pushed = of();
      for (const each of items(20_000)) pushed.push(each);
      for (const list of [create(items(50_000)), pushed]) {
        while (list.length > 0) {
          shrink(list);
          same(list.capacity <= 8 * list.length + 4096, true, [list.capacity, list.length]);
        }
      }
    });

    test('an edit that gives room back keeps enough for what it adds', () => {
      const list = create(items(80_000));
      list.replaceRange(5, 79_995, items(6000, 7));
      same(list.toArray(), [...items(5), ...items(6000, 7), ...items(5, 79_996)]);
      expect(list.capacity).toBeGreaterThanOrEqual(list.length);
    });

    test.each(['shift', 'pop'])(
      'a list drained by %s gives every item on its way down',
      (method) => {
        // Tiny chunks pass through as many tables with far fewer items.
        const array = items(tinyChunks ? 6000 : 60_000);
        const list = create(array);
        same(
          array.map(() => list[method]()),
          method === 'pop' ? array.toReversed() : array,
        );
      },
    );

    test('a short queue stays small', () => {
      const list = create(items(10));
      for (let step = 0; step < 50_000; step++) list.push(list.shift());
      expect(list.toArray()).toEqual(items(10));
      expect(list.capacity).toBeLessThanOrEqual(89);
    });

    test('reserved room stays until shrinkToFit, and is cloned', () => {
      const reserving = of();
      reserving.reserve(30_000);
      for (const list of [reserving, create([], { capacity: 30_000 })]) {
        expect(list.capacity).toBeGreaterThanOrEqual(30_000);
        list.pushAll(items(90_000));
        list.removeRange(2, 90_000);
        list.reserve(5);
        expect(list.capacity).toBeGreaterThanOrEqual(30_000);
        expect(list.clone().capacity).toBeGreaterThanOrEqual(30_000);
        list.shrinkToFit();
        expect([list.capacity, list.toArray()]).toEqual([2, items(2)]);
        expect(list.clone().capacity).toBeLessThan(64);
      }
    });
  });

  describe('no end is quadratic', () => {
    const STEPS = 40_000;
    const random = seededRandom(1);
    const ENDS = ['push', 'unshift', 'pop', 'shift'];
    const PATTERNS = {
      'a queue': (step) => ['push', 'shift'][step % 2],
      'a backward queue': (step) => ['unshift', 'pop'][step % 2],
      'growing at alternate ends': (step) => ENDS[step % 2],
      'shrinking at alternate ends': (step) => ENDS[2 + (step % 2)],
      'dithering at a boundary': (step) => ['push', 'pop', 'unshift', 'shift'][step % 4],
      'long swings': (step) => ['push', 'shift', 'unshift', 'pop'][Math.floor(step / 5000) % 4],
      'a random mix': () => ENDS[Math.floor(random() * 4)],
    };

    test.each(Object.keys(PATTERNS))('%s', (name) => {
      for (const length of [0, 4095, 4096, 10_000]) {
        const list = create(items(length));
        const work = countWork(list, () => {
          for (let step = 0; step < STEPS; step++) list[PATTERNS[name](step)](value);
        });
        expect(work.moves).toBeLessThanOrEqual(8 * STEPS);
        expect(work.slotsAllocated).toBeLessThanOrEqual(8 * STEPS);
        if (!tinyChunks) expect(work.allocations).toBeLessThan(STEPS / 100);
      }
    });
  });
}
