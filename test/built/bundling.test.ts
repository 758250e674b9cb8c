import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import * as algorithms from '@growable/algorithms';
import * as views from '@growable/views';

/** What a program that imports only `name` from a built package bundles to. */
function bundle(name, folder, minify = false) {
  const entry = join(__dirname, '../..', folder, 'dist/esm/index.js');
  const contents = `export { ${name} } from ${JSON.stringify(entry)};`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    format: 'esm',
    write: false,
    minify,
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

describe.each([
  ['packages/views', Object.keys(views)],
  ['packages/algorithms', Object.keys(algorithms)],
])('a function of %s', (folder, names) => {
  test.each(names)('%s bundles without the others', (name) => {
    for (const from of [folder, '.']) {
      const code = bundle(name, from);
      expect(names.filter((other) => code.includes(`function ${other}(`))).toEqual([name]);
      expect(code).not.toMatch(/Deque = class/);
    }
  });
});

test('PaddedArray from the root leaves ByteBuffer out', () => {
  const hasIt = (name) => /appendUint|getBigUint64|TextEncoder/.test(bundle(name, '.'));
  expect(['PaddedArray', 'ByteBuffer'].map(hasIt)).toEqual([false, true]);
});

test('an algorithm brings no list class with it', () => {
  expect(bundle('binarySearch', 'packages/algorithms')).not.toContain('AbstractReadonlyList');
});

test.each([
  ['Deque', 'packages/deque', 12 * 1024],
  ['Deque', '.', 12 * 1024],
  ['MiniDeque', 'packages/mini-deque', 1150],
  ['MiniDeque', '.', 1150],
  ['default', 'packages/denque-compat', 2300],
])('%s from %s is at most %i bytes, minified and gzipped', (name, folder, most) => {
  expect(gzipSync(bundle(name, folder, true), { level: 9 }).length).toBeLessThanOrEqual(most);
});
