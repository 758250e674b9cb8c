import { TextBuffer } from '@growable/text-buffer';
import { reactive } from '@growable/testing';
import fc from 'fast-check';

const EDITED = new RangeError('TextBuffer.chunks: the text was edited while it was being read');

test('gives the range in non-empty strings, and cuts no pair', () => {
  const unit = fc.constantFrom('a', '😀', '\ud83d', '\ude00');
  const pattern = fc.string({ unit, minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(pattern, fc.nat(9), fc.nat(9), (repeated, start, fromEnd) => {
      const string = repeated.repeat(Math.ceil(150_000 / repeated.length));
      const end = string.length - fromEnd;
      const chunks = [...new TextBuffer(string).chunks(start, end)];
      expect(chunks.join('') === string.slice(start, end)).toBe(true);
      expect(chunks).not.toContain('');
      const seams = chunks.slice(1).map((chunk, index) => chunks[index].at(-1) + chunk[0]);
      expect(seams.length).toBeGreaterThan(0);
      expect(seams).not.toContain('😀');
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('the strings do not grow with the text', () => {
  const longest = (length) =>
    Math.max(...Array.from(new TextBuffer('x'.repeat(length)).chunks(), (chunk) => chunk.length));
  expect(longest(2_000_000)).toBe(longest(200_000));
});

test('an empty range has no strings, and a short one has one', () => {
  expect([...new TextBuffer().chunks()]).toEqual([]);
  expect([...new TextBuffer('abc').chunks(2, 2)]).toEqual([]);
  expect([...new TextBuffer('abc').chunks(1)]).toEqual(['bc']);
  expect([...reactive(new TextBuffer('a\ud83d')).chunks()]).toEqual(['a\ud83d']);
});

test.each([[-1], [4], [2, 1], [0, 4], [0.5], [NaN]])('refuses the range %p at once', (...range) => {
  expect(() => new TextBuffer('abc').chunks(...range)).toThrow(RangeError);
});

describe.each([
  ['before the first step', 'x'.repeat(200_000), 0],
  ['between two steps', 'x'.repeat(200_000), 1],
  ['after the last string', 'short', 1],
])('%s', (_when, string, steps) => {
  test('an edit makes the next step throw, even if it keeps the length', () => {
    const text = new TextBuffer(string);
    const chunks = text.chunks();
    for (let step = 0; step < steps; step++) chunks.next();
    text.replace(0, 1, 'y');
    expect(() => chunks.next()).toThrow(EDITED);
  });

  test('a read or a refused edit does not', () => {
    const text = new TextBuffer(string);
    const chunks = text.chunks();
    const first = steps > 0 ? chunks.next().value : '';
    expect([text.lineCount, text.slice(-1)]).toEqual([1, string.at(-1)]);
    expect(() => text.insert(0, 1)).toThrow(TypeError);
    expect(first + [...chunks].join('') === string).toBe(true);
  });
});
