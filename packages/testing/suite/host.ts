import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { isList } from '@growable/list';
import { computed, effect, reactive } from '@vue/reactivity';
import { range } from './oracle.js';

export function describeHostManners(subject) {
  const { item, items, of, create, tier, typed } = subject;

  describe('at home in JavaScript', () => {
    test('prints as a named array, and elides a long one', () => {
      const { name } = of().constructor;
      expect(inspect(of(1, 2, 3))).toBe(`${name}(3) ${inspect(items(3))}`);
      expect(inspect(of())).toBe(`${name}(0) []`);
      expect(inspect(create(items(1000)))).toBe(`${name}(1000) ${inspect(items(1000))}`);
      expect(inspect([of(1)], { depth: 0 })).toBe(`[ [${name}] ]`);
      expect(inspect([of(1)], { depth: 1 })).toBe(`[ ${name}(1) ${inspect(items(1))} ]`);
      expect(inspect(create(items(200)), { maxArrayLength: 2 })).toContain('198 more items');
      expect(inspect(create(items(200)), { maxArrayLength: null })).toContain(inspect(item(200)));
      expect(inspect(create(items(200)), { maxArrayLength: null })).not.toContain('more items');
    });

    test('reads no more than it prints', () => {
      const list = create(items(1000));
      const slice = jest.spyOn(list, 'slice');
      inspect(list);
      expect(slice.mock.results[0].value.filter(() => true).length).toBeLessThan(110);
    });

    test('is an array in JSON', () => {
      const asNumber = (_key, value) => (typeof value === 'bigint' ? Number(value) : value);
      expect(JSON.stringify({ list: of(1, 2) }, asNumber)).toBe('{"list":[1,2]}');
    });

    test('has iterators that inherit from the built-in prototype', () => {
      const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
      const iterator = of(1).values();
      expect(Object.prototype.isPrototypeOf.call(builtIn, iterator)).toBe(true);
      expect(iterator[Symbol.iterator]()).toBe(iterator);
    });

    test('is a list', () => {
      expect(isList(of())).toBe(true);
    });

    test('differs from a list of other items under deepStrictEqual', () => {
      expect(() => deepStrictEqual(of(1, 2), of(1, 3))).toThrow('deep-equal');
      expect(() => deepStrictEqual(of(1, 2), of(2, 1))).toThrow('deep-equal');
    });

    test('reads behind a Proxy, and while frozen', () => {
      for (const list of [new Proxy(of(1, 2), {}), reactive(of(1, 2)), Object.freeze(of(1, 2))]) {
        expect([[...list], list.get(1), list.indexOf(item(2))]).toEqual([items(2), item(2), 1]);
      }
    });

    test('refuses a structured clone, which would have none of its items', () => {
      expect(() => structuredClone({ list: of(1, 2) })).toThrow('toArray()');
    });

    if (tier === 'readonly') return;

    test('refuses every write while frozen', () => {
      const list = Object.freeze(of(2, 1, 3));
      for (const write of [
        () => list.set(0, item(9)),
        () => (list[0] = item(9)),
        () => list.sort(),
        () => list.reverse(),
        () => list.fill(item(9)),
        () => list.copyWithin(0, 1),
      ]) {
        expect(write).toThrow(/read only/);
      }
      expect([...list]).toEqual([2, 1, 3].map(item));
    });

    if (tier !== 'list') return;

    test.each([5, 3000])('refuses every edit while frozen at %i items', (length) => {
      const list = create(items(1));
      list.pushAll(items(length).slice(1));
      Object.freeze(list);
      for (const [method, ...args] of [
        ['push', item(1)],
        ['unshift', item(1), item(2)],
        ['pop'],
        ['shift'],
        ['insert', 2, item(1)],
        ['removeAt', 3],
        ['splice', 1, 2, item(1)],
        ['pushAll', items(5000)],
        ['clear'],
        ['rotate', 1],
        ['splice', 1, 1, item(9)],
        ['replaceRange', 0, 1, [item(9)]],
      ]) {
        expect(() => list[method](...args)).toThrow(/read only|not extensible/);
        expect(list.toArray()).toEqual(items(length));
      }
    });

    test('edits behind a Proxy, and Vue sees each edit', () => {
      const list = reactive(of());
      const shown = computed(() => list.join());
      const array = [];
      // An effect runs in the middle of each edit, and must end up with the whole of it.
      let watched;
      effect(() => (watched = list.join()));
      for (const n of range(40)) {
        const edit = [['push'], ['unshift'], ['splice', 1, 0], ['push'], ['shift']][n % 5];
        for (const target of [list, array]) target[edit[0]](...edit.slice(1), item(n));
        expect(shown.value).toBe(array.join());
        // Vue cannot see writes into a typed array, which may be the last step of an edit.
        if (!typed) expect(watched).toBe(array.join());
      }
    });

    if (typed) return;

    test('prints itself when it contains itself', () => {
      const list = of(1);
      list.push(list, [list, 2]);
      expect(String(list)).toBe('1,,,2');
      expect(list.toLocaleString()).toBe('1,,,2');
      expect(inspect(list, { depth: null })).toContain('[ 1, [Circular], [ [Circular], 2 ] ]');
    });
  });
}
