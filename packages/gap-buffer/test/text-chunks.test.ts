// The layout under a TextBuffer: what it keeps, moves and cuts anew.

import { TextBuffer } from '@growable/gap-buffer';
import { isCalled } from '@growable/testing';
import { ChunkRow } from '../src/text/chunk-row.js';
import { Chunk } from '../src/text/chunk.js';
import { LineEnds } from '../src/text/line-ends.js';
import { RunningTotals } from '../src/text/running-totals.js';

/** A chunk of 100 units in 200 slots, with its gap at index 50. */
function chunkWithGap() {
  const chunk = new Chunk(new Uint16Array(100));
  chunk.replace(50, 50, '');
  return chunk;
}

function rowOf(length) {
  const row = new ChunkRow([new Chunk()]);
  row.replace(0, 0, 'x'.repeat(length));
  return row;
}

/** Stands for an array, and throws on a read outside it, which would slow an engine for good. */
const inBounds = (array) =>
  new Proxy(array, {
    get(target, key) {
      if (!(key in target)) throw new Error(`read ${key}`);
      return target[key];
    },
  });

describe('a chunk', () => {
  test('suits any length from a quarter of its room to the limit', () => {
    const chunk = chunkWithGap();
    expect([49, 50, 8192, 8193].map((length) => chunk.suits(length))).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  test('that is mostly gap suits any length but a shorter one', () => {
    const chunk = chunkWithGap();
    chunk.replace(0, 90, '');
    expect([9, 10, 11].map((length) => chunk.suits(length))).toEqual([false, true, true]);
  });

  test('fills its room before it grows', () => {
    const chunk = chunkWithGap();
    expect(isCalled(chunk, 'grow', () => chunk.replace(0, 0, 'x'.repeat(100)))).toBe(false);
  });

  test.each([
    [50, 60],
    [40, 50],
    [40, 60],
  ])('leaves a gap that touches %i..%i where it is', (start, end) => {
    const chunk = chunkWithGap();
    expect(isCalled(chunk, 'moveGap', () => chunk.replace(start, end, 'x'))).toBe(false);
  });

  test.each([
    [24, false],
    [25, true],
  ])('has the engine move %i units: %s', (distance, isNative) => {
    const chunk = chunkWithGap();
    const edit = () => chunk.replace(50 + distance, 50 + distance, 'x');
    expect(isCalled(chunk.units, 'copyWithin', edit)).toBe(isNative);
  });

  test('gives a range that ends or starts at the gap in one piece', () => {
    const chunk = chunkWithGap();
    expect([chunk.pieces(0, 50).length, chunk.pieces(50, 100).length]).toEqual([1, 1]);
  });
});

describe('a row of chunks', () => {
  test('looks nothing up for the chunk that its finger is on', () => {
    const row = rowOf(20_000);
    row.seek(10_000);
    const { start, number } = row;
    expect(isCalled(row, 'pointAt', () => [row.seek(start), row.seek(start + 9)])).toBe(false);
    expect(isCalled(row.totals, 'before', () => row.startOf(number))).toBe(false);
  });

  test('reads up to eleven units one by one', () => {
    const row = rowOf(100);
    expect([61, 62].map((end) => isCalled(row, 'pieces', () => row.read(50, end)))).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    [256, false],
    [257, true],
  ])('of %i units is cut anew when it is nearly emptied: %s', (length, isCut) => {
    const row = rowOf(length);
    expect(isCalled(row, 'recut', () => row.replace(5, length, ''))).toBe(isCut);
  });

  test('joins what is left of a chunk to the next', () => {
    const row = rowOf(21_000);
    row.replace(100, 7000, '');
    expect(row.chunks.map(({ length }) => length)).toEqual([7100, 7000]);
  });
});

test('line ends stay put where their stacks meet, and no empty stack is read', () => {
  const ends = Object.assign(new LineEnds(), { before: inBounds([]), after: inBounds([]) });
  ends.clear(0, 0, 100);
  for (const index of [10, 20]) ends.add(index);
  expect(isCalled(ends.after, 'push', () => ends.countBefore(50))).toBe(false);
  expect([ends.countBefore(0), ends.countBefore(99)]).toEqual([0, 2]);
});

test('running totals are never read past their end', () => {
  const totals = new RunningTotals(['ab', 'c', 'def']);
  totals.sums = inBounds([...totals.sums]);
  totals.add(0, 1);
  expect([0, 3, 4, 7].map((total) => totals.indexPassing(total))).toEqual([0, 1, 2, 3]);
});

describe('a TextBuffer', () => {
  test('finds one unit in a later chunk, and builds no string to do so', () => {
    const text = new TextBuffer(`${'x'.repeat(20_000)}y`);
    const search = () => expect([text.indexOf('y'), text.indexOf('z')]).toEqual([20_000, -1]);
    expect(isCalled(ChunkRow.prototype, 'read', search)).toBe(false);
  });

  test('leaves the totals of its lines alone for an edit that adds none', () => {
    const text = new TextBuffer('a\nb');
    expect(isCalled(text.$lines.totals, 'add', () => text.insert(1, 'x'))).toBe(false);
  });

  test('names a position that is no object, and text that is no string', () => {
    expect(() => new TextBuffer().offsetAt(5)).toThrow('offsetAt: 5 is not a position');
    expect(() => new TextBuffer().insert(0, 5)).toThrow('TextBuffer.insert: 5 is not a string');
  });
});
