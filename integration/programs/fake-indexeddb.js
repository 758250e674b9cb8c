import { IDBFactory } from 'fake-indexeddb';
import { timed } from './timed.js';

const resultOf = (request) =>
  new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));

// The tags fall, so each entry of the index goes in ahead of the others.
await timed(async (size) => {
  const opening = new IDBFactory().open('notes');
  opening.onupgradeneeded = () =>
    opening.result.createObjectStore('notes').createIndex('tags', 'tags', { multiEntry: true });
  const store = (await resultOf(opening)).transaction('notes', 'readwrite').objectStore('notes');
  for (let key = 0; key < size / 100; key++) {
    store.add({ tags: Array.from({ length: 100 }, (_, tag) => -100 * key - tag) }, key);
  }
  return [await resultOf(store.get(0))].flatMap(({ tags }) => tags);
});
