// Each storage leaves work to the engine where that is quicker, and only there.

import { allocateArray, copyOfArray, joinArrays } from '@growable/core';
import { plainStorage, typedStorage } from '@growable/storage';
import { callsOf, isCalled, range } from '@growable/testing';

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

  test('leaves no holes in a buffer of more than 100,000 slots', () => {
    const filledSlots = (capacity) => Object.keys(storage.allocate(capacity)).length;
    expect([100_000, 100_001].map(filledSlots)).toEqual([1, 100_001]);
    expect(storage.allocate(100_001)).toHaveLength(100_001);
  });

  test.each([
    // The items, the distance, the slots after them, and whether all of those are free.
    [49, 1, 10, undefined, true],
    [48, 1, 10, undefined, false],
    [100, 16, 20, undefined, true],
    [100, 17, 20, undefined, false],
    [100, -1, 125, undefined, true],
    [100, -1, 126, undefined, false],
    [100, 1, 250, true, true],
    [100, -2, 250, true, true],
    [100, 1, 251, true, false],
  ])(
    'moving %i items by %i with %i slots after (free: %s) splices: %s',
    (count, distance, after, isLast, splices) => {
      const buffer = range(300 + count + after);
      const move = () => storage.copy(buffer, 300, 300 + count, buffer, 300 + distance, isLast);
      expect(isCalled(buffer, 'splice', move)).toBe(splices);
      expect(buffer.slice(300 + distance, 300 + distance + count)).toEqual(range(count, 300));
      expect(buffer).toHaveLength(300 + count + after);
    },
  );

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
