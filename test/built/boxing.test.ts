// A boxed double takes three times the memory, and a search among them misses the cache at each step.

import { runInChild } from '@growable/testing';

test("a SortedList's fractional keys stay unboxed once its code is optimised", () => {
  const source = `
    import { SortedList } from 'growable/sorted-list';
    const timers = Array.from({ length: 20_000 }, (_, n) => ({ due: n + 0.5 }));
    const list = new SortedList(timers, { key: ({ due }) => due });
    for (let step = 0; step < 200_000; step++) list.add({ due: list.shift().due + (step * 7919) % 20_000 });
    const arrays = [list.$lasts, ...list.$chunks.map(({ keys }) => keys)];
    console.log(arrays.filter((keys) => !%HasDoubleElements(keys)).length);`;
  expect(runInChild(source, ['--allow-natives-syntax'])).toBe(0);
});
