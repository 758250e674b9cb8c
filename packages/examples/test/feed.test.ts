/** @jest-environment jsdom */

import fc from 'fast-check';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Feed } from '../src/feed.js';
import { FeedView } from '../src/feed-view.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** The whole history has the item `m7` at position 7. */
const page = (start, end) => Array.from({ length: end - start }, (_, index) => `m${start + index}`);

test('every item keeps its position, and the feed its bound', () => {
  const step = fc.tuple(fc.constantFrom('older', 'newer', 'live'), fc.nat(12));
  fc.assert(
    fc.property(fc.nat(8), fc.array(step, { maxLength: 40, size: 'max' }), (maxLength, steps) => {
      const feed = new Feed(maxLength);
      let [oldest, liveEnd] = [0, 0];
      for (const [kind, count] of steps) {
        if (kind === 'older') feed.prepend(page(feed.start - count, feed.start));
        if (kind === 'newer') feed.append(page(feed.end, Math.min(feed.end + count, liveEnd)));
        if (kind === 'live') feed.receive(`m${liveEnd++}`);
        oldest = Math.min(oldest, feed.start);
        const { start, end } = feed;
        expect(end - start).toBe(Math.min(liveEnd - oldest, maxLength));
        expect(feed.hasNewer).toBe(end < liveEnd);
        const seen = Array.from({ length: end - start + 2 }, (_, at) => feed.item(start - 1 + at));
        expect(seen).toEqual([undefined, ...page(start, end), undefined]);
      }
    }),
    { seed: 1 },
  );
});

describe('in React', () => {
  let feed, container, root;
  const show = (top, rowCount) =>
    act(() =>
      root.render(createElement(StrictMode, {}, createElement(FeedView, { feed, top, rowCount }))),
    );
  const rows = () => [...container.querySelectorAll('li')];
  const texts = () => rows().map((row) => row.textContent);

  beforeEach(() => {
    feed = new Feed(5);
    feed.append(page(0, 3));
    container = document.createElement('div');
    root = createRoot(container);
  });
  afterEach(() => act(() => root.unmount()));

  test('live items appear, also when the length stays the same', () => {
    show(0, 100);
    act(() => page(3, 5).forEach((item) => feed.receive(item)));
    expect(texts()).toEqual(page(0, 5));
    act(() => feed.receive('m5'));
    expect(texts()).toEqual(page(1, 6));
  });

  test('the rows on the screen keep their elements when a page is prepended', () => {
    show(0, 2);
    const before = rows();
    act(() => feed.prepend(page(-3, 0)));
    expect(texts()).toEqual(['m0', 'm1']);
    show(-2, 4);
    expect(texts()).toEqual(page(-2, 2));
    expect(rows().map((row) => before.indexOf(row))).toEqual([-1, -1, 0, 1]);
  });

  test('a live item waits while the reader is far back', () => {
    show(-100, 200);
    act(() => feed.prepend(page(-4, 0)));
    act(() => feed.receive('m3'));
    expect(texts()).toEqual(page(-4, 1));
    act(() => feed.append(page(1, 4)));
    expect([texts(), feed.hasNewer]).toEqual([page(-1, 4), false]);
  });
});
