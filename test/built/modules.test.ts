import { runInChild } from '@growable/testing';

test('import and require give the same names, and each copy knows the lists of the other', () => {
  const { imported, required, results } = runInChild(`
    import { createRequire } from 'node:module';
    import * as esm from 'growable';
    const cjs = createRequire(process.cwd() + '/')('growable');
    const foreign = cjs.GapBuffer.of(2, 3);
    console.log(JSON.stringify({
      imported: Object.keys(esm).sort(),
      required: Object.keys(cjs).sort(),
      results: [
        esm.Deque === cjs.Deque,
        esm.isList(foreign),
        esm.Deque.of(1).concat(foreign),
        new esm.PaddedArray(foreign),
        foreign instanceof esm.GapBuffer,
        ((list) => (esm.repeatEach(cjs.asArray(list), 2), list))(foreign.clone()),
      ],
    }));`);
  expect(imported).toEqual(expect.arrayContaining(['Deque', 'PaddedArray', 'GapBuffer', 'isList']));
  expect(required).toEqual(imported);
  expect(results).toEqual([false, true, [1, 2, 3], [2, 3], false, [2, 2, 3, 3]]);
});

test('the denque stand-in is the module under require, and the default under import', () => {
  const lengths = runInChild(`
    import { createRequire } from 'node:module';
    import Imported from 'growable/denque-compat';
    const Required = createRequire(process.cwd() + '/')('growable/denque-compat');
    console.log(JSON.stringify([new Imported([1]).size(), new Required([1, 2]).size()]));`);
  expect(lengths).toEqual([1, 2]);
});
