import { inspect } from 'node:util';
import { TextBuffer } from '@growable/text-buffer';
import { callsOf, effect, range, reactive, same, seededRandom } from '@growable/testing';
import fc from 'fast-check';
import { CHUNK_LIMIT } from '../src/chunk.js';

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
      else if (method === 'delete') buffer.delete(start, end);
      else buffer.replace(start, end, added);
      model = model.slice(0, start) + (method === 'delete' ? '' : added) + model.slice(end);
      const read = (source) => [
        source.length,
        String(source),
        source.slice(from, to),
        source.charCodeAt(from),
        source.indexOf(sought, from),
        source.lastIndexOf(sought, from),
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

test('a search finds a match that straddles two of its windows, in either direction', () => {
  for (const at of range(500)) {
    const buffer = new TextBuffer(`${'.'.repeat(at)}needle${'.'.repeat(at)}`);
    same([buffer.indexOf('needle'), buffer.lastIndexOf('needle')], [at, at]);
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

test.each([
  ['indexOf', 'needle', 49_990, 80],
  ['lastIndexOf', 'needle', 50_010, 80],
  ['indexOf', 'needle', 0, 110_000],
  ['indexOf', 'x'.repeat(20_000), 0, 200_000],
])('search %# reads in proportion to the distance', (method, sought, from, most) => {
  const buffer = new TextBuffer(`${'.'.repeat(50_000)}needle${'.'.repeat(50_000)}`);
  const read = jest.spyOn(buffer.$derived.row, 'whole');
  buffer[method](sought, from);
  expect(read.mock.results.map(({ value }) => value).join('').length).toBeLessThan(most);
});

test('toString reads nothing again until the next edit', () => {
  const buffer = new TextBuffer('abc');
  const read = jest.spyOn(buffer.$derived.row, 'whole');
  const texts = [String(buffer), String(buffer)];
  buffer.replace(0, 1, 'x');
  expect([...texts, String(buffer), read.mock.calls.length]).toEqual(['abc', 'abc', 'xbc', 2]);
});

test.each([
  ['typing', (buffer) => range(50_000).forEach((n) => buffer.insert(100_000 + n, 'x')), 400],
  ['deleting forward', (buffer) => range(150_000).forEach(() => buffer.delete(7168, 7169)), 400],
  [
    'backspacing',
    (buffer) => range(150_000).forEach((n) => buffer.delete(159_999 - n, 160_000 - n)),
    400,
  ],
])('%s seldom cuts chunks anew, and memory follows the length', (_name, edit, mostCuts) => {
  const buffer = new TextBuffer('.'.repeat(28 * 7168));
  const { row } = buffer.$derived;
  const recut = jest.spyOn(row, 'recut');
  edit(buffer);
  expect(recut.mock.calls.length).toBeLessThan(mostCuts);
  expect(
    row.chunks.groups.flat().reduce((slots, { units }) => slots + units.length, 0),
  ).toBeLessThan(2.5 * buffer.length);
});

test.each([
  ['a little at a time', 100],
  ['in long stretches', 5000],
])('a text that is thinned out %s leaves no trail of nearly empty chunks', (_name, most) => {
  const buffer = new TextBuffer(`x${'.'.repeat(4999)}`.repeat(200));
  for (const kept of range(200, 1)) {
    for (let left = 4999; left > 0; left -= most) buffer.delete(kept, kept + Math.min(left, most));
  }
  const chunks = buffer.$derived.row.chunks.groups.flat();
  expect(String(buffer)).toBe('x'.repeat(200));
  expect(chunks.length).toBeLessThan(10);
  expect(chunks.reduce((slots, { units }) => slots + units.length, 0)).toBeLessThan(20_000);
});

test('no chunk passes its limit, which bounds what an edit moves', () => {
  const buffer = new TextBuffer();
  const random = seededRandom(3);
  for (const step of range(300)) {
    buffer.insert(Math.floor(random() * buffer.length), 'x'.repeat(step));
    const fits = ({ length, units }) => length <= units.length && units.length <= CHUNK_LIMIT;
    same(buffer.$derived.row.chunks.groups.flat().every(fits), true, step);
  }
});

test('a short text takes little room, and keeps it when it is typed and erased again', () => {
  const buffer = new TextBuffer('a word');
  const { row } = buffer.$derived;
  const recut = jest.spyOn(row, 'recut');
  for (const end of range(6, 1).reverse()) buffer.delete(end - 1, end);
  buffer.insert(0, 'again');
  expect([String(buffer), recut.mock.calls.length]).toEqual(['again', 0]);
  expect(row.chunks.at(0).units.length).toBeLessThan(100);
});

test('brackets are refused, with the call to make instead', () => {
  const text = new TextBuffer('abc');
  expect(() => text[1]).toThrow('TextBuffer.[1]: a text is no array-like; call toString');
  expect(() => (text[1] = 'x')).toThrow('TextBuffer.[1]: a text is no array-like; call replace');
  expect(String(text)).toBe('abc');
});

test.each(['x\r\n', '\r\n', 'a😀', '\r'])(
  'chunks keeps each pair whole in a text of %j',
  (part) => {
    for (const lead of ['', 'x', 'xx']) {
      const whole = lead + part.repeat(40_000);
      const chunks = [...new TextBuffer(whole).chunks()];
      const linesIn = (text) => text.split(/\r\n|\r|\n/).length - 1;
      expect(chunks.join('')).toBe(whole);
      expect(chunks.reduce((sum, chunk) => sum + linesIn(chunk), 0)).toBe(linesIn(whole));
      expect(chunks.filter((chunk) => /\p{Surrogate}/u.test(chunk))).toEqual([]);
    }
  },
);

test('is read but not edited while frozen, and Vue sees an edit but not a read', () => {
  const frozen = Object.freeze(new TextBuffer('a\nb'));
  expect(() => frozen.insert(1, 'c')).toThrow('read only');
  expect([frozen.line(1), String(frozen)]).toEqual(['b', 'a\nb']);

  const watched = reactive(new TextBuffer('line\n'.repeat(4000)));
  const counts = [];
  effect(() => counts.push(watched.lineCount));
  watched.line(3999);
  watched.insert(0, '\n');
  expect(counts).toEqual([4001, 4002]);
});

test('prints and serialises as its text', () => {
  expect(inspect(new TextBuffer('hi'))).toBe("TextBuffer(2) 'hi'");
  expect(inspect(new TextBuffer('x'.repeat(10_001)))).toMatch(
    /^TextBuffer\(10001\) 'x{10000}'\.\.\.$/,
  );
  expect(inspect(new TextBuffer('x'.repeat(10_000)))).toMatch(/x'$/);
  expect(JSON.stringify([new TextBuffer(), new TextBuffer('hi')])).toBe('["","hi"]');
});

test('one unit is found far into a long text', () => {
  const text = new TextBuffer(`${'x'.repeat(100_000)}y`);
  expect([text.indexOf('y'), text.indexOf('z')]).toEqual([100_000, -1]);
});

test('a position that is no object, and text that is no string, are named', () => {
  expect(() => new TextBuffer().offsetAt(5)).toThrow('offsetAt: 5 is not a position');
  expect(() => new TextBuffer().insert(0, 5)).toThrow('TextBuffer.insert: 5 is not a string');
});

test('toString after an edit converts just the chunks that changed', () => {
  let text = 'ab\ud83d\ude00'.repeat(50_000);
  const buffer = new TextBuffer(text);
  buffer.toString();
  for (const [start, end, added] of [
    [9, 9, 'x'],
    [150_001, 150_003, ''],
    [70_000, 80_000, 'y'.repeat(9000)],
  ]) {
    buffer.replace(start, end, added);
    text = text.slice(0, start) + added + text.slice(end);
    const calls = callsOf(String, 'fromCharCode', () => same(buffer.toString() === text, true));
    expect(calls.flat().length).toBeLessThan(text.length / 5);
  }
});
