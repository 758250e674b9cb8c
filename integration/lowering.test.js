// Apps bundle their dependencies, and many then compile the bundle down for older engines.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../scripts/workspace.js';
import { HERMES, withBabel, withReactNative, withSwc, withTsc } from './compilers.js';
import { emptyProject, npmInstall, run, tarball } from './support.js';

const require = createRequire(import.meta.url);
const NODE = ['node'];

const project = emptyProject(
  { type: 'module' },
  { 'app.js': readFileSync(join(ROOT, 'integration/fixtures/app.js')) },
);
let bundle;
let expected;

before(async () => {
  await npmInstall(project, '--offline', tarball('growable'));
  expected = JSON.parse(await run(project, 'node', 'app.js'));
  const entryPoints = [join(project, 'app.js')];
  const banner = { js: "'use strict';" };
  bundle = buildSync({ entryPoints, bundle: true, write: false, banner }).outputFiles[0].text;
});

test("the app's lists agree with Array, as it is written", () => {
  assert.deepEqual(
    expected.lists.map((seen) => seen.slice(0, 2)),
    Array(9).fill([true, true]),
  );
});

for (const [name, lower, engine = NODE] of [
  ['Babel, to ES5', withBabel('@babel/preset-env', {})],
  ['Babel, to loose ES5', withBabel('@babel/preset-env', { loose: true })],
  ['SWC, to ES5', withSwc({ target: 'es5' })],
  ['SWC, to loose ES5', withSwc({ target: 'es5', loose: true })],
  ['tsc, with fields as assignments', withTsc('ES2020')],
  ["React Native's preset", withReactNative('hermes-stable')],
  // This version of Hermes has no classes, and the default profile is for such engines.
  ["React Native's preset, for Hermes", withReactNative('default'), HERMES],
]) {
  test(`it does the same once compiled by ${name}`, async () => {
    writeFileSync(join(project, 'lowered.cjs'), lower(bundle));
    assert.deepEqual(JSON.parse(await run(project, ...engine, 'lowered.cjs')), expected);
  });
}

test('it does the same under SES, with every class and prototype frozen', async () => {
  const script = `require(${JSON.stringify(require.resolve('ses'))});
    lockdown();
    import('growable').then((growable) => {
      const typed = ['Deque', 'PaddedArray', 'GapBuffer'].map((name) => growable[name].typed(Int8Array));
      harden([{ ...growable }, typed.map(Object.getPrototypeOf)]);
      return import('./app.js');
    });`;
  writeFileSync(join(project, 'hardened.cjs'), script);
  assert.deepEqual(JSON.parse(await run(project, 'node', 'hardened.cjs')), expected);
});
