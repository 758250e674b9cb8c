import { AbstractFixedList, AbstractList, AbstractReadonlyList, isList } from '@growable/list';
import { describeConformance } from '@growable/testing';

// What a user writes: the primitives and nothing else.

class Letters extends AbstractReadonlyList {
  constructor(items) {
    super();
    this.items = items.slice();
  }
  get itemCount() {
    return this.items.length;
  }
  itemAt(index) {
    return this.items[index];
  }
}

class Cells extends AbstractFixedList {
  constructor(items) {
    super();
    this.cells = items.map((value) => ({ value }));
    this.itemCount = items.length;
  }
  itemAt(index) {
    return this.cells[index].value;
  }
  setItemAt(index, item) {
    this.cells[index].value = item;
  }
}

class Stack extends AbstractList {
  storage = [];
  constructor(items = []) {
    super();
    this.pushAll(items);
  }
  get itemCount() {
    return this.storage.length;
  }
  itemAt(index) {
    return this.storage[index];
  }
  setItemAt(index, item) {
    this.storage[index] = item;
  }
  replaceItems(start, end, items) {
    this.storage = this.storage.slice(0, start).concat(Array.from(items), this.storage.slice(end));
  }
}

describeConformance({
  name: 'a read-only list',
  tier: 'readonly',
  create: (items) => new Letters(items),
});
describeConformance({ name: 'a fixed list', tier: 'fixed', create: (items) => new Cells(items) });
describeConformance({
  name: 'a full list',
  managesStorage: false,
  create: (items) => new Stack(items),
});

test('every copy of the package marks its lists with one registered symbol', () => {
  const brand = Symbol.for('growable.list');
  expect([new Letters([])[brand], isList({ [brand]: true })]).toEqual([true, true]);
});

test('isList is false for everything else', () => {
  for (const value of [null, undefined, 1, 'list', [], new Set(), { length: 0, get() {} }]) {
    expect(isList(value)).toBe(false);
  }
});
