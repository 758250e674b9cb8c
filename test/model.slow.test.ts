import * as growable from '../src/index.js';
import { findFault, generateSteps, shrink, subjectsOf } from '../packages/testing/model/index.js';

const subjects = subjectsOf(growable);
const named = (name) => subjects.find((subject) => subject.name === name);
const steps = generateSteps(1, 5000);

afterEach(() => jest.restoreAllMocks());

test('the paged deque is in pages at every step', () => {
  const inPages = [];
  const watch = (_name, _args, deque) => inPages.push(deque.$pages !== undefined);
  expect(findFault(named('Deque in pages'), steps, watch)).toBeUndefined();
  expect(inPages).toEqual(Array(steps.length).fill(true));
});

test('a window is resized into pages and out of them', () => {
  const layouts = new Set();
  const watch = (name, _args, deque) => name === 'set maxLength' && layouts.add(!deque.$pages);
  expect(findFault(named('a window of Deque'), generateSteps(1, 100_000), watch)).toBeUndefined();
  expect(layouts.size).toBe(2);
});

test.each([
  [
    'ChunkedList',
    growable.ChunkedList,
    '$setByBrackets',
    'the contents differ|wrong (result|length)',
  ],
  ['Deque in pages', growable.Deque, 'rotate', 'the contents differ|wrong result'],
  ['a window of Deque', growable.Deque, '$addOne', 'wrong (result|items)'],
  ['TextBuffer', growable.TextBuffer, 'offsetAt', 'survey lines gave the wrong result'],
  ['ByteBuffer', growable.ByteBuffer, '$addText', 'the contents differ|wrong (result|length)'],
])('a fault planted in %s is found and shrunk', (name, Class, method, fault) => {
  const subject = named(name);
  expect(findFault(subject, steps)).toBeUndefined();
  jest.spyOn(Class.prototype, method).mockImplementation(() => undefined);
  expect(findFault(subject, steps)).toMatch(new RegExp(fault));
  const fewest = shrink(subject, steps);
  expect(fewest.length).toBeLessThan(steps.length / 10);
  expect(findFault(subject, fewest)).toBeDefined();
});

test.each([...new Set(subjects)].filter(({ name }) => name.includes('keys that change')))(
  '$name agrees with its model',
  (subject) => {
    for (const seed of [1, 2, 3]) {
      expect(findFault(subject, generateSteps(seed, 5000))).toBeUndefined();
    }
  },
);
