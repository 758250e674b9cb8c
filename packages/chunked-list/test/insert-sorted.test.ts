import { insertSorted } from '@growable/algorithms';
import { ChunkedList } from '@growable/chunked-list';
import { range } from '@growable/testing';

describe('insertSorted', () => {
  test('finds its place in a short list, past freed slots', () => {
    const list = new ChunkedList(range(9));
    range(2).forEach(() => list.shift());
    expect([insertSorted(list, 3.5), ...list]).toEqual([2, 2, 3, 3.5, 4, 5, 6, 7, 8]);
  });

  test('does not compare with an empty last chunk', () => {
    const list = new ChunkedList(range(2048));
    list.push(0);
    list.pop();
    const compare = jest.fn((a, b) => a - b);
    expect(insertSorted(list, 9999, compare)).toBe(2048);
    expect(compare.mock.calls.flat()).not.toContain(undefined);
  });

  test('reports a comparator that shortens the list, by any amount', () => {
    for (let kept = 0; kept < 5000; kept += 100) {
      const list = new ChunkedList(range(5000));
      const compare = (a, b) => {
        while (list.length > kept) list.pop();
        return a > b ? 1 : -1;
      };
      expect(() => insertSorted(list, 9999, compare)).toThrow(RangeError);
      expect([...list]).toEqual(range(kept));
    }
  });
});
