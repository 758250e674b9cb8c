// What structuredClone, Vue and other copies of the library see of a structure.

import { effect, reactive } from '@growable/testing';
import { asArray, ByteBuffer, Deque, isList, TextBuffer } from '../src/index.js';

test('a buffer refuses a structured clone, and any edit while it is frozen', () => {
  expect(() => structuredClone(new TextBuffer('a'))).toThrow('toString()');
  const bytes = Object.freeze(new ByteBuffer([1, 2]));
  expect(() => structuredClone(bytes)).toThrow('subarray()');
  for (const [method, ...args] of [
    ['append', 'a'],
    ['prepend', [1]],
    ['appendUint8', 1],
    ['setUint8', 0, 9],
    ['take', 1],
    ['spare', 1],
    ['clear'],
  ]) {
    expect(() => bytes[method](...args)).toThrow('read only');
  }
  expect(() => (bytes[0] = 9)).toThrow('read only');
  expect([...bytes]).toEqual([1, 2]);
});

test('the brands that other copies look for keep their keys', () => {
  const list = Deque.of(1);
  expect(asArray(list)[Symbol.for('growable.listBehind')]).toBe(list);
  expect(new ByteBuffer()[Symbol.for('growable.buffer')]).toBe(true);
  const branded = { [Symbol.for('growable.list')]: true };
  expect([branded, Object.assign(() => 0, branded)].map(isList)).toEqual([true, false]);
});

test('Vue sees an edit of a TextBuffer that keeps its length, also through the cached string', () => {
  const text = reactive(new TextBuffer('cat'));
  text.toString();
  let shown;
  effect(() => (shown = text.toString()));
  text.replace(0, 1, 'b');
  expect(shown).toBe('bat');
});
