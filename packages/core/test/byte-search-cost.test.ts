import { Matcher, searchBytes } from '@growable/core';
import { callsOf } from '@growable/testing';

const bytesOf = (text) => new TextEncoder().encode(text);

/** How many bytes the matcher reads in a search that finds nothing. */
const bytesRead = (text, pattern) =>
  callsOf(Matcher.prototype, 'advance', () =>
    expect(searchBytes([bytesOf(text)], bytesOf(pattern), 0)).toBe(-1),
  ).length;

test('a byte search skips what has no pair of the pattern, even where its first byte is common', () => {
  expect(bytesRead('a.'.repeat(500), 'abcdef')).toBeLessThan(10);
});

test('one search leaves no pair behind to slow the next', () => {
  bytesRead('.', 'pqrstuvw');
  expect(bytesRead('pqrstuvw'.repeat(100), 'abcdef')).toBeLessThan(10);
});
