import { joinArrays } from '@growable/core';
import { plainStorage } from '@growable/storage';
import { range, same } from '@growable/testing';

describe('plain storage', () => {
  const storage = plainStorage();

  /** The storage as it is when it loads under Bun. */
  function onBun() {
    let loaded;
    globalThis.Bun = {};
    jest.isolateModules(
      () => (loaded = jest.requireActual('../src/buffers/plain-storage.js').plainStorage()),
    );
    delete globalThis.Bun;
    return loaded;
  }

  test.each([
    ['V8', () => storage],
    ['Bun', onBun],
  ])('on %s, a move of any size and distance leaves only empty slots behind', (_engine, load) => {
    const moving = load();
    for (const count of [0, 1, 7, 20, 90, 400]) {
      for (const distance of [0, 1, 3, 12, 13, 50].flatMap((step) => [step, -step])) {
        const layOut = (from) => {
          const slots = Array(count + 120).fill(undefined);
          slots.splice(from, count, ...range(count));
          slots[0] = 'before';
          slots[slots.length - 1] = 'after';
          return slots;
        };
        const buffer = layOut(60);
        moving.move(buffer, 60, 60 + count, buffer, 60 + distance);
        same([...buffer], layOut(60 + distance), { count, distance });
      }
    }
  });

  test('very many parts are joined in order', () => {
    same(joinArrays(range(200_000).map((item) => [item])), range(200_000));
  });
});
