import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInChild } from '@growable/testing';
import { ROOT } from './project.js';

const LISTS = ['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList'];

const evaluate = (expression, flags) =>
  runInChild(
    `import * as growable from 'growable';
    const lists = ${JSON.stringify(LISTS)}.map((name) => growable[name].of(1, 2));
    console.log(JSON.stringify(${expression}));`,
    flags,
  );

test('each structure has its own copy of a shared method, with the same text', () => {
  const counts = evaluate(`[
    new Set(lists.map((list) => list.some)).size,
    new Set(lists.map((list) => list.values().next)).size,
    new Set(lists.map((list) => String(list.some))).size,
  ]`);
  expect(counts).toEqual([4, 4, 1]);
});

test('a list or a view is an instance of its own base classes, and of no others', () => {
  const bases = evaluate(`[
    ...lists,
    growable.Deque.typed(Uint8Array),
    growable.segment([1]),
    growable.reversed(lists[0]),
    growable.readonlyView([1]),
  ].map((list) => ['AbstractReadonlyList', 'AbstractFixedList', 'AbstractList']
    .filter((name) => list instanceof growable[name]).length)`);
  expect(bases).toEqual([3, 3, 3, 3, 3, 2, 2, 1]);
});

test('a subclass of a base class has instances of its own, and a prototype is no instance', () => {
  const answers = evaluate(`((Mine) => [
    [new Mine(), lists[0]].map((list) => list instanceof Mine),
    [lists[0], lists[1]].map((list) => list instanceof growable.Deque),
    [growable.AbstractList.prototype, null, 1, [], growable.asArray(lists[0])].some(
      (value) => value instanceof growable.AbstractList),
  ])(class extends growable.AbstractList {})`);
  expect(answers).toEqual([[true, false], [true, false], false]);
});

test('a list is copied in one piece by another package, as input and through a view', () => {
  const reads = evaluate(`lists.map(({ constructor: List }) => {
    let count = 0;
    const source = new (class extends List {
      itemAt(index) { count++; return super.itemAt(index); }
    })(Array(100).keys());
    for (const { constructor: Other } of lists) new Other().pushAll(source);
    growable.segment(source, 1).toArray();
    growable.segment(source, 1).indexOf(99);
    return count;
  })`);
  expect(reads).toEqual([0, 0, 0, 0]);
});

test('a Deque stands on at most five classes, each of which is what it says', () => {
  const chain = evaluate(`(function chainOf(Class) {
    const Parent = Object.getPrototypeOf(Class);
    if (Parent === Function.prototype) return [];
    return [Object.getPrototypeOf(Class.prototype) === Parent.prototype, ...chainOf(Parent)];
  })(growable.Deque)`);
  expect(chain.length).toBeLessThanOrEqual(5);
  expect(new Set(chain)).toEqual(new Set([true]));
});

test('the declarations show none of our own members', () => {
  const folders = ['.', ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)];
  const files = folders
    .map((folder) => join(ROOT, folder, 'dist'))
    .flatMap((dist) => readdirSync(dist, { recursive: true }).map((path) => join(dist, path)))
    .filter((path) => /\.d\.c?ts$/.test(path));
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((path) => /\$[a-z]/.test(readFileSync(path, 'utf8')))).toEqual([]);
});

test('no buffer or table becomes a hash table once a library has slowed `concat`', () => {
  const dictionaries = runInChild(
    `import { ChunkedList, Deque, TextBuffer } from 'growable';
    ({})[Symbol.isConcatSpreadable] = true;
    const list = ChunkedList.from({ length: 9000 });
    for (let step = 0; step < 9000; step++) list.unshift(step);
    list.splice(4000, 3000, ...list.slice(0, 5000));
    const deque = new Deque();
    for (let step = 0; step < 9000; step++) deque[step % 3 ? 'push' : 'unshift'](step);
    const text = new TextBuffer('line\\n'.repeat(9000));
    text.positionAt(9);
    const seen = new Set([list, deque, text]);
    for (const part of seen) {
      if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) continue;
      for (const inner of Object.values(part)) seen.add(inner);
    }
    const isSlow = (array) => %HasDictionaryElements(array);
    const arrays = [...seen].filter(Array.isArray);
    console.log(JSON.stringify([isSlow([1].concat([2])), arrays.length > 40, arrays.some(isSlow)]));`,
    ['--allow-natives-syntax'],
  );
  expect(dictionaries).toEqual([true, true, false]);
});
