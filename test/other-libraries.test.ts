// What other libraries do with a list. Each row of the manual's table has its test here.

import { inspect } from 'node:util';
import { Deque } from '@growable/deque';
import { TextBuffer } from '@growable/text-buffer';
import { isList } from '@growable/list';
import { range } from '@growable/testing';
import { asArray, segment } from '@growable/views';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { effect, reactive, shallowRef, toRaw, triggerRef } from '@vue/reactivity';
import * as chai from 'chai';
import fastDeepEqual from 'fast-deep-equal';
import { produce } from 'immer';
import { klona } from 'klona/full';
import _ from 'lodash';
import { autorun, observable, runInAction } from 'mobx';
import rfdc from 'rfdc';

test("immer edits the old state's list, unless the recipe clones it first", () => {
  const state = { jobs: Deque.of(1) };
  const next = produce(state, (draft) => {
    draft.jobs = draft.jobs.clone();
    draft.jobs.push(2);
  });
  expect([[...state.jobs], [...next.jobs]]).toEqual([[1], [1, 2]]);
  produce(state, (draft) => void draft.jobs.push(3));
  expect([...state.jobs]).toEqual([1, 3]);
});

test('immer freezes an asArray in its state, and edits a copy of it', () => {
  const list = Deque.of({ id: 1 });
  const counted = produce({ jobs: asArray(list), count: 0 }, (draft) => void draft.count++);
  const edited = produce(counted, (draft) => {
    draft.jobs.push({ id: 3 });
    draft.jobs[0].id = 2;
  });
  expect([[...counted.jobs], edited.jobs]).toEqual([[{ id: 1 }], [{ id: 2 }, { id: 3 }]]);
  expect(Object.isFrozen(list)).toBe(true);
});

test('a Redux Toolkit slice may start with an asArray, and be given one', () => {
  const { reducer, actions } = createSlice({
    name: 'jobs',
    initialState: { jobs: asArray(Deque.of(1, 2)) },
    reducers: {
      take: (state) => void state.jobs.shift(),
      replace: (state, { payload }) => void (state.jobs = payload),
    },
  });
  const store = configureStore({ reducer });
  const seen = [actions.take(), actions.replace(asArray(Deque.of(7, 8))), actions.take()].map(
    (action) => (store.dispatch(action), [...store.getState().jobs]),
  );
  expect(seen).toEqual([[2], [7, 8], [8]]);
});

test('a Vue effect that pushes runs again on a later change, unless it uses a shallowRef', () => {
  const deep = reactive(new Deque());
  effect(() => deep.push('effect'));
  deep.push('later');
  expect(deep.filter((item) => item === 'effect').length).toBeGreaterThan(1);

  const raw = new Deque();
  const shallow = shallowRef(raw);
  let shown;
  effect(() => (shown = shallow.value.join()));
  effect(() => {
    toRaw(raw).push('effect');
    triggerRef(shallow);
  });
  raw.push('later');
  triggerRef(shallow);
  expect(shown).toBe('effect,later');
});

test('MobX does not observe a list, but sees one replaced', () => {
  const state = observable({ jobs: Deque.of(1) });
  const seen = [];
  autorun(() => seen.push(state.jobs.length));
  runInAction(() => state.jobs.push(2));
  expect(seen).toEqual([1]);
  runInAction(() => (state.jobs = state.jobs.clone()));
  expect(seen).toEqual([1, 2]);
});

test('fast-deep-equal finds no two lists equal, but compares their arrays', () => {
  const [a, b] = [Deque.of({}), Deque.of({})];
  expect([fastDeepEqual(a, b), fastDeepEqual(a.toArray(), b.toArray())]).toEqual([false, true]);
});

test('klona/full breaks its copy of a Deque in pages, which clone does not', () => {
  const list = new Deque();
  for (const n of range(5000)) list.push(n);
  const copies = [klona(list), list.clone()];
  for (const copy of copies) copy.push('last');
  expect(copies.map((copy) => copy.at(-1))).toEqual([undefined, 'last']);
});

test("rfdc gives internals, which from refuses, and lodash's clone shares storage", () => {
  const list = Deque.of(1, 2);
  expect(isList(rfdc()(list))).toBe(false);
  for (const fields of [rfdc()(list), { ...list }]) {
    expect(() => Deque.from(fields)).toThrow('toArray()');
  }
  expect([...new Deque(structuredClone(list.toArray()))]).toEqual([1, 2]);

  list.clone().set(0, 'apart');
  _.clone(list).set(1, 'shared');
  expect([...list]).toEqual([1, 'shared']);
});

test.each([
  [() => Deque.of(1, 2), 'Deque(2) [ 1, 2 ]'],
  [() => asArray(Deque.of(1, 2)), '[ 1, 2 ]'],
  [() => new TextBuffer('ab'), "TextBuffer(2) 'ab'"],
])('chai, whose inspect hook has two arguments, prints %#', (create, printed) => {
  const value = create();
  chai.expect([value]).to.include(value);
  expect(() => chai.expect(value).to.equal(0)).toThrow(`expected ${printed} to equal`);
});

test('the inspect hook needs no arguments at all', () => {
  const printed = [Deque.of(1, 2), new TextBuffer('ab')].map((value) => value[inspect.custom]());
  expect(printed).toEqual(['Deque(2) 1,2', 'TextBuffer(2) ab']);
});

test('printing never throws', () => {
  const source = [1, 2, 3];
  const view = segment(source);
  source.pop();
  expect(inspect(view)).toMatch(/^View <.*the source has shrunk/);
  expect(inspect(asArray(view))).toContain('the source has shrunk');

  for (const value of [Deque.typed(Uint8Array), view, new TextBuffer()]) {
    for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
      expect(typeof inspect(link)).toBe('string');
      expect(typeof inspect(Object.create(link))).toBe('string');
    }
  }
});
