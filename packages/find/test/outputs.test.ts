import { compare, errorIn } from '../src/trying/outputs.js';

test.each([
  ['the same', ['a\nb\n', 'a\nb\n'], 'a\nb\n', [2, 0, undefined]],
  ['nothing', ['', ''], '', [0, 0, undefined]],
  ['a printed time', ['a\n9 ms\n', 'a\n8 ms\n'], 'a\n1 ms\n', [1, 1, undefined]],
  ['progress', ['1%\n7%\na\n', '2%\na\n'], 'a\n', [1, 2, undefined]],
  ['a line beside a time', ['a\n9\n', 'a\n8\n'], 'b\n1\n', [1, 1, '"b" in place of "a"']],
  ['a line after progress', ['1%\n7%\na\n', '2%\na\n'], 'b\n', [1, 2, 'nothing in place of "a"']],
  ['one line more', ['a\n', 'a\n'], 'a\nb\n', [1, 0, '"b" in place of nothing']],
  ['a time that is missing', ['a\n9\n', 'a\n8\n'], 'a\n', [2, 0, 'nothing in place of "9"']],
  ['bytes that are no text', ['\xff', '\xff'], '\xfe', [1, 0, 'in place of']],
  [
    'the end of a long line',
    Array(2).fill(`${'x'.repeat(999)}a`),
    `${'x'.repeat(999)}b`,
    [1, 0, 'xb"'],
  ],
])('compares %s', (_name, unchanged, changed, [compared, leftOut, difference]) => {
  expect(compare(unchanged, changed)).toEqual({
    compared,
    leftOut,
    difference: difference && expect.stringContaining(difference),
  });
});

test("an error is the first new one, on the program's own line", () => {
  const usual = 'Error: expected\n';
  const output = `${usual}    throw new TypeError('no');
RangeError: Deque.length: too long
    at set length (/app/node_modules/growable/dist/cjs/deque/index.cjs:9:1)
    at Array.forEach (<anonymous>)
    at grow (file:///app%20(1)/a.js:6:11)`;
  expect(errorIn(output, usual)).toBe('RangeError: Deque.length: too long (/app (1)/a.js:6)');
  expect(errorIn(usual, usual)).toBeUndefined();
});
