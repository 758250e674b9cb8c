// Each storage leaves work to the engine where that is quicker, and only there.

import { allocateArray, copyOfArray, joinArrays } from '@growable/core';
import { plainStorage, typedStorage } from '@growable/storage';
import { callsOf, isCalled, range, same } from '@growable/testing';

describe('plain storage', () => {
  const storage = plainStorage();

  test('has the engine copy an array of more than 48 items, up to 2^25', () => {
    const [short, long] = [range(48), range(49)];
    expect(isCalled(Array, 'from', () => copyOfArray(short))).toBe(false);
    expect(isCalled(Array, 'from', () => copyOfArray(long))).toBe(true);
    const from = jest.spyOn(Array, 'from').mockReturnValueOnce([7]);
    const [first] = copyOfArray({ length: 2 ** 25 });
    from.mockRestore();
    expect(first).toBe(7);
  });

  test('puts a value in each new buffer, which gives it the general form', () => {
    expect(Object.keys(allocateArray(3))).toEqual(['0']);
  });

  /** The storage as it is when it loads under Bun. */
  function onBun() {
    let loaded;
    globalThis.Bun = {};
    jest.isolateModules(
      () => (loaded = jest.requireActual('../src/plain-storage.js').plainStorage()),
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

  test("a long move is the engine's own, unless that would move far more slots", () => {
    const calls = (moving, method, slots) => {
      const buffer = range(slots);
      return isCalled(buffer, method, () => moving.move(buffer, 0, 1000, buffer, 1));
    };
    expect([calls(storage, 'splice', 1010), calls(storage, 'splice', 100_000)]).toEqual([
      true,
      false,
    ]);
    expect([calls(storage, 'copyWithin', 1010), calls(onBun(), 'copyWithin', 100_000)]).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    [88, true],
    [89, false],
  ])('a search of ten items with %i slots beyond them is native: %s', (beyond, isNative) => {
    const [forward, backward] = [range(110 + beyond), range(beyond + 10)];
    const ahead = () => expect(storage.indexOf(forward, 100, 110, 110)).toBe(-1);
    const behind = () => expect(storage.lastIndexOf(backward, beyond, beyond + 10, 0)).toBe(-1);
    expect(isCalled(forward, 'indexOf', ahead)).toBe(isNative);
    expect(isCalled(backward, 'lastIndexOf', behind)).toBe(isNative);
  });

  test.each([
    [4096, 1, true],
    [4097, 1, false],
    [1, 2 ** 22, true],
    [1, 2 ** 22 + 1, false],
  ])('%i parts of %i items are joined by concat: %s', (count, length, isNative) => {
    const parts = Array(count).fill(Array(length));
    const concat = jest.spyOn(Array.prototype, 'concat').mockReturnValue('joined');
    const joined = joinArrays(parts);
    concat.mockRestore();
    expect(joined.length).toBe(isNative ? 'joined'.length : count * length);
  });
});

describe('typed storage', () => {
  test('is one object for each kind', () => {
    expect(typedStorage(Int16Array)).toBe(typedStorage(Int16Array));
  });

  test('copies up to eight items in a loop, and a whole array with no subarray', () => {
    const [source, target] = [Uint8Array.from(range(20)), new Uint8Array(20)];
    const given = (count) =>
      callsOf(target, 'set', () => typedStorage(Uint8Array).copy(source, 0, count, target, 0)).map(
        ([array]) => array,
      );
    expect(given(8)).toEqual([]);
    expect(given(9)).toEqual([source.subarray(0, 9)]);
    expect(given(20)[0]).toBe(source);
  });
});
