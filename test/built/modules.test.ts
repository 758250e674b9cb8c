import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInChild } from '@growable/testing';
import { ROOT } from './project.js';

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

const LIBRARIES = readdirSync(join(ROOT, 'packages')).filter((name) => {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'));
  return !manifest.private && !['bench', 'denque-compat'].includes(name);
});

test.each(LIBRARIES)("growable/%s has its package's exports, and loads one file", (name) => {
  const { names, alike, files } = runInChild(`
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const required = require('growable/${name}');
    const files = Object.keys(require.cache).length;
    const pairs = [[required, require('growable')], [await import('growable/${name}'), await import('growable')]];
    console.log(JSON.stringify({
      files,
      names: pairs.map(([part]) => Object.keys(part).sort()),
      alike: pairs.every(([part, root]) => Object.keys(part).every((key) => part[key] === root[key])),
    }));`);
  const own = Object.keys(jest.requireActual(`@growable/${name}`)).sort();
  expect({ names, alike, files }).toEqual({ names: [own, own], alike: true, files: 1 });
});
