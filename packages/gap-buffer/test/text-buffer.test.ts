import { inspect } from 'node:util';
import { TextBuffer } from '@growable/gap-buffer';
import { same, seededRandom, withLimit } from '@growable/testing';
import fc from 'fast-check';

const unit = fc.constantFrom(
  'a',
  'b',
  '\n',
  '\0',
  'é',
  '\ufeff',
  '\ud83d',
  '\ude00',
  '😀',
  '\uffff',
);
const text = fc.string({ unit, maxLength: 60, size: 'max' });
const short = fc.string({ unit, maxLength: 2 });
const odd = fc.oneof(
  fc.integer({ min: -80, max: 200 }),
  fc.constantFrom(undefined, NaN, 1.5, Infinity, -Infinity),
);

test('agrees with a string, surrogates included', () => {
  const step = fc.tuple(
    fc.constantFrom('insert', 'delete', 'replace'),
    fc.nat(),
    fc.nat(20),
    fc.oneof(text, short),
    short,
    odd,
    odd,
  );
  const property = fc.property(text, fc.array(step, { size: 'medium' }), (initial, steps) => {
    let model = initial;
    const buffer = new TextBuffer(initial);
    for (const [method, place, count, added, sought, from, to] of steps) {
      const start = place % (model.length + 1);
      const end = method === 'insert' ? start : Math.min(start + count, model.length);
      if (method === 'insert') buffer.insert(start, added);
      else buffer[method](start, end, added);
      model = model.slice(0, start) + (method === 'delete' ? '' : added) + model.slice(end);
      const read = (source) => [
        source.length,
        String(source),
        source.slice(from, to),
        source.charCodeAt(from),
        source.indexOf(sought, from),
      ];
      same(read(buffer), read(model));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('agrees with a string of 10 MB', () => {
  const random = seededRandom(5);
  let model = '\ufeffa line 😀 with \ud800 in it\n'.repeat(450_000);
  expect(model.length).toBeGreaterThan(10_000_000);
  const buffer = new TextBuffer(model);
  for (let step = 0; step < 12; step++) {
    const start = Math.floor(random() * (model.length - 50_000));
    const end = start + Math.floor(random() * 50_000);
    const added = `<${step}\udc00>`.repeat(1 + step * 999);
    buffer.replace(start, end, added);
    model = model.slice(0, start) + added + model.slice(end);
    expect(buffer.indexOf(added)).toBe(model.indexOf(added));
  }
  expect(buffer.toString() === model).toBe(true);
});

test('indexOf finds a match that straddles two of its windows', () => {
  for (let at = 4085; at < 4100; at++) {
    expect(new TextBuffer(`${'.'.repeat(at)}needle..`).indexOf('needle')).toBe(at);
  }
});

test('bad arguments are named and change nothing', () => {
  const buffer = new TextBuffer('abc');
  expect(() => buffer.insert(4, 'x')).toThrow('TextBuffer.insert: index 4 is outside 0..3');
  expect(() => buffer.delete(2, 1)).toThrow('TextBuffer.delete: end 1 is outside 2..3');
  expect(() => buffer.replace(-1, 1, 'x')).toThrow('TextBuffer.replace: start -1 is outside 0..3');
  expect(() => buffer.replace(0, 1, 7)).toThrow('TextBuffer.replace: 7 is not a string');
  expect(() => buffer.indexOf(null)).toThrow('TextBuffer.indexOf: null is not a string');
  expect(() => new TextBuffer(['a'])).toThrow('TextBuffer.constructor: [object] is not a string');
  expect(buffer.toString()).toBe('abc');
});

test('indexOf reads each code unit at most twice, and stops at a match', () => {
  const buffer = new TextBuffer(`${'.'.repeat(50_000)}needle${'.'.repeat(50_000)}`);
  const slice = jest.spyOn(buffer, 'slice');
  for (const [sought, most] of [
    ['needle', 55_000],
    ['x'.repeat(20_000), 200_000],
  ]) {
    slice.mockClear();
    buffer.indexOf(sought);
    expect(slice.mock.results.map(({ value }) => value).join('').length).toBeLessThan(most);
  }
});

test('an edit that keeps the length leaves the gap where it is', () => {
  const buffer = new TextBuffer('abcdef');
  const resizeRange = jest.spyOn(buffer.units, '$resizeRange');
  buffer.replace(1, 3, 'xy');
  expect([String(buffer), resizeRange.mock.calls]).toEqual(['axydef', []]);
});

test('at the limit, only an edit that would pass it is refused', () => {
  const buffer = new TextBuffer('abcdefg');
  withLimit(buffer.units.$storage, 8, () => {
    buffer.replace(2, 5, 'wxyz');
    expect(() => buffer.insert(1, '!')).toThrow('TextBuffer.insert: 9 items would pass the limit');
    expect(() => buffer.replace(2, 3, '!!')).toThrow('TextBuffer.replace: 9 items');
  });
  expect(String(buffer)).toBe('abwxyzfg');
});

test('prints and serialises as its text', () => {
  expect(inspect(new TextBuffer('hi'))).toBe("TextBuffer(2) 'hi'");
  expect(inspect(new TextBuffer('x'.repeat(10_001)))).toMatch(
    /^TextBuffer\(10001\) 'x{10000}'\.\.\.$/,
  );
  expect(inspect(new TextBuffer('x'.repeat(10_000)))).toMatch(/x'$/);
  expect(JSON.stringify([new TextBuffer(), new TextBuffer('hi')])).toBe('["","hi"]');
});
