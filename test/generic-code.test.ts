// What generic code does to an object that it does not know, on every public class. The result is
// right, or errs on the safe side. What cannot be mended is in other-libraries.test.ts.

import assert from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { configureStore } from '@reduxjs/toolkit';
import * as chai from 'chai';
import deepEqual from 'deep-equal';
import deepFreeze from 'deep-freeze';
import { dequal } from 'dequal';
import * as toolkit from 'es-toolkit';
import { copy } from 'fast-copy';
import fastDeepEqual from 'fast-deep-equal';
import fastDeepEqualES6 from 'fast-deep-equal/es6';
import * as fastEquals from 'fast-equals';
import { klona } from 'klona';
import _ from 'lodash';
import * as R from 'ramda';
import { attempt, range } from '@growable/testing';
import * as growable from '../src/index.js';

const { asArray, ByteBuffer, ChunkedList, Deque, GapBuffer, PaddedArray, TextBuffer } = growable;
const { SortedList } = growable;
const { concatenated, readonlyView, repeated, reversed, segment, strided } = growable;

/** Added one by one and from both ends, so that a long list has pages or chunks. */
function grown(list, items) {
  const half = items.length >> 1;
  for (const item of items.slice(half)) list.push(item);
  for (const item of items.slice(0, half).reverse()) list.unshift(item);
  return list;
}

const ofLists = {
  read: (list) => [...list],
  edit(list, model) {
    for (const target of [list, model]) {
      range(99).forEach((n) => target.push(n));
      target.unshift(7);
      target.splice(2, 1, 8, 9);
      target.shift();
    }
  },
};
const plain = (create) => ({ ...ofLists, create, holdsObjects: true });
const typed = (List) => ({ ...ofLists, create: (bytes) => grown(List.typed(Uint8Array), bytes) });
const view = (create) => ({ read: ofLists.read, create, holdsObjects: true });

const areAllEqual = () => 0;

/** Each is made from bytes, and read back as them. */
const SUBJECTS = {
  Deque: plain((items) => grown(new Deque(), items)),
  PaddedArray: plain((items) => grown(new PaddedArray(), items)),
  GapBuffer: plain((items) => grown(new GapBuffer(), items)),
  ChunkedList: plain((items) => grown(new ChunkedList(), items)),
  'a window': plain((items) => grown(new Deque([], { maxLength: 1e6 }), items)),
  'a typed Deque': typed(Deque),
  'a typed PaddedArray': typed(PaddedArray),
  'a typed GapBuffer': typed(GapBuffer),
  'a segment of an array': view((items) => segment([0, ...items], 1)),
  'a segment of a list': view((items) => segment(new ChunkedList([0, ...items]), 1)),
  strided: view((items) => strided([...items], 0, 1)),
  reversed: view((items) => reversed(items.toReversed())),
  concatenated: view((items) => concatenated(items.slice(0, 1), new Deque(items.slice(1)))),
  repeated: view((items) => repeated([...items], 1)),
  readonlyView: view((items) => readonlyView(new GapBuffer(items))),
  SortedList: {
    ...view((items) => new SortedList(items, { compare: areAllEqual })),
    edit(list, model) {
      range(199).forEach((n) => (list.add(n), model.push(n)));
      list.removeAt(2);
      model.splice(2, 1);
    },
  },
  asArray: plain((items) => asArray(new Deque(items))),
  ByteBuffer: {
    create: (bytes) => new ByteBuffer(bytes),
    read: (buffer) => [...buffer],
    edit(buffer, model) {
      buffer.prependUint8(7);
      buffer.append(range(99));
      model.unshift(7);
      model.push(...range(99));
    },
  },
  TextBuffer: {
    create: (bytes) => new TextBuffer(Buffer.from(bytes).toString('latin1')),
    read(text) {
      text.offsetAt(text.positionAt(text.length >> 1));
      return [...Buffer.from(String(text), 'latin1')];
    },
    edit(text, model) {
      text.replace(1, 2, '\n'.repeat(9000));
      model.splice(1, 1, ...Buffer.alloc(9000, '\n'));
    },
  },
};

const passes = (check) => (a, b) => !('threw' in attempt(() => check(a, b)));

const EQUALITIES = {
  'assert.deepEqual': passes(assert.deepEqual),
  isDeepStrictEqual,
  toEqual: passes((a, b) => expect(a).toEqual(b)),
  chai: passes((a, b) => chai.expect(a).to.eql(b)),
  'deep-equal': deepEqual,
  dequal,
  'es-toolkit': toolkit.isEqual,
  'fast-deep-equal': fastDeepEqual,
  'fast-deep-equal/es6': fastDeepEqualES6,
  'fast-equals': fastEquals.circularDeepEqual,
  lodash: _.isEqual,
  ramda: R.equals,
};

const CLONES = { lodash: _.cloneDeep, ramda: R.clone, 'es-toolkit': toolkit.cloneDeep, copy };

/** Unlike deep-freeze, it goes on into what is frozen already, and passes typed arrays by. */
function freezeAll(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value) || seen.has(value)) return value;
  seen.add(value);
  for (const key of Reflect.ownKeys(value)) freezeAll(value[key], seen);
  return Object.freeze(value);
}

const bytesOf = (length) => range(length).map((n) => 1 + (n % 100));

describe.each(Object.entries(SUBJECTS))('%s', (name, { create, read, edit, holdsObjects }) => {
  describe.each([4, 5000])('of %i items', (length) => {
    const bytes = bytesOf(length);

    /** It holds the bytes, and can be edited if it could be at first. */
    function expectToWork(subject) {
      const model = [...bytes];
      expect(read(subject)).toEqual(model);
      edit?.(subject, model);
      expect(read(subject)).toEqual(model);
    }

    test('is equal to none that differs', () => {
      const pairs = [bytes.slice(1), bytes.with(length >> 1, 0)].map((other) => [bytes, other]);
      if (holdsObjects) {
        pairs.push([{ a: 1 }, { a: 2 }].map((item) => bytes.with(1, item)));
        pairs.push([['1,2'], ['1', '2']]);
      }
      const fooled = Object.entries(EQUALITIES).filter(([, areEqual]) =>
        pairs.some(([a, b]) => attempt(() => areEqual(create(a), create(b))).returned === true),
      );
      expect(fooled.map(([library]) => library)).toEqual([]);
    });

    test.each(Object.entries(CLONES))('has a working deep clone by %s', (_library, clone) => {
      const original = create(bytes);
      read(original);
      expectToWork(clone({ original }).original);
      expectToWork(original);
    });

    test('has a working clone by klona, or none', () => {
      const original = create(bytes);
      const { returned = create(bytes) } = attempt(() => klona(original));
      expectToWork(returned);
      expectToWork(original);
    });

    test('is as equal to its twin after a read as before', () => {
      const [subject, twin] = [create(bytes), create(bytes)];
      read(subject);
      expect(isDeepStrictEqual(subject, twin)).toBe(true);
    });

    test('is read in a Redux Toolkit store with no mutation detected', () => {
      const store = configureStore({
        reducer: (state) => state,
        preloadedState: { subject: create(bytes) },
        middleware: (defaults) =>
          defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
      });
      const { subject } = store.getState();
      store.dispatch({ type: 'before' });
      expect(read(subject)).toEqual(bytes);
      expect(() => store.dispatch({ type: 'after' })).not.toThrow();
    });

    test.each([
      ['deep-freeze', deepFreeze],
      ['a freeze that stops at nothing', freezeAll],
    ])('is read, and never half edited, after %s', (_library, freeze) => {
      const subject = create(bytes);
      if ('threw' in attempt(() => freeze(subject))) {
        // The engine cannot freeze a typed array, or a Proxy whose length may change.
        expect(name).toMatch(/typed|ByteBuffer|asArray/);
      } else if (edit !== undefined) {
        expect(() => edit(subject, [])).toThrow(/read only|not extensible/);
      }
      expect(read(subject)).toEqual(bytes);
      expectToWork(create(bytes));
    });
  });

  const bytes = bytesOf(4);

  test('gives its contents as an array-like, or an error', () => {
    expect([...Buffer.from(create(bytes))]).toEqual(bytes);
    const uses = [
      (subject) => [...Uint8Array.from(subject)],
      (subject) => {
        const target = new Uint8Array(4);
        target.set(subject);
        return [...target];
      },
      (subject) => Array.prototype.slice.call(subject),
      (subject) => Array.of.apply(undefined, subject),
      (subject) => _.map(subject),
    ];
    for (const use of uses) {
      if (name === 'TextBuffer') expect(() => use(create(bytes))).toThrow('no array-like');
      else expect(use(create(bytes))).toEqual(bytes);
    }
  });

  test('shows its contents as a string, in JSON and in print', () => {
    const shows = [JSON.stringify, inspect, String, (x) => '' + x];
    for (const show of shows) {
      expect(show(create(bytes))).not.toBe(show(create(bytes.with(3, 9))));
    }
  });
});

test.each([Deque, PaddedArray, GapBuffer])('a deep clone of a typed %p keeps its kind', (List) => {
  for (const clone of Object.values(CLONES)) {
    const list = clone(List.typed(Uint8Array, [1]));
    range(99).forEach(() => list.push(300));
    expect(list.toTypedArray()).toEqual(Uint8Array.of(1, ...range(99).map(() => 44)));
  }
});

test('a second copy of the package is understood, or found not equal', async () => {
  let other;
  await jest.isolateModulesAsync(async () => (other = await import('../src/index.js')));
  expect(other.Deque).not.toBe(Deque);
  const bytes = new ByteBuffer(new other.ByteBuffer('b'));
  bytes.append(new other.ByteBuffer('c'));
  bytes.prepend(other.Deque.of(97));
  expect([bytes.text(), bytes.indexOf(new other.ByteBuffer('bc'))]).toEqual(['abc', 1]);
  expect(() => bytes.append(new other.TextBuffer('d'))).toThrow('is not an ArrayBuffer');

  const lists = [other.Deque.typed(Int8Array, [1, 2]), other.reversed(other.ChunkedList.of(2, 1))];
  for (const list of lists) {
    expect([...new GapBuffer(list), ...Deque.typed(Int8Array, list)]).toEqual([1, 2, 1, 2]);
    expect([...segment(list, 1), ...asArray(list), ...Deque.of(0).concat(list)]).toEqual([
      2, 1, 2, 0, 1, 2,
    ]);
    expect([growable.binarySearch(list, 2), growable.isList(list)]).toEqual([1, true]);
    expect(growable.listEquality(list, Deque.of(1, 3))).toBe(false);
  }
});
