// `growable find --patch`, installed from its tarball, on real packages.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import webpack from 'webpack';
import { runProgram, stockProject } from './programs/programs.js';
import { emptyProject, finderIn, MODULES, npmInstall, run, tarball } from './support.js';

const NODE_22 = join(MODULES, 'node-22/bin/node');
const NODE_24 = join(MODULES, 'node-24/bin/node');

const installed = emptyProject();
before(() => npmInstall(installed, '--offline', tarball('growable')));

async function adviceIn(project, ...command) {
  const { advice } = await finderIn(installed)(project, '--patch', 'fix.patch', '--', ...command);
  return advice[0];
}

const tryIn = async (...args) => (await adviceIn(...args)).trial;

// At these sizes, and those of the next tests, the gain is over 2x, which a busy machine does not hide.
for (const [name, size, made, node] of [
  ['p-limit', 40_000, 'index.js:9', NODE_24],
  ['rxjs', 100_000, 'dist/cjs/internal/operators/mergeInternals.js:8', 'node'],
]) {
  test(`a list makes ${name} faster, and its patch keeps the output`, async () => {
    const project = stockProject({ name });
    const { digest } = await runProgram(project, 200);
    const { outcome, detail, file, line } = await tryIn(project, node, 'main.js', size, 1);
    assert.equal(outcome, 'faster', detail);
    assert.equal(`${file}:${line}`, `node_modules/${name}/${made}`);
    await run(project, 'git', 'apply', 'fix.patch');
    assert.equal((await runProgram(project, 200)).digest, digest);
  });
}

for (const [name, size, made, node] of [
  ['async-mutex', 50_000, 'lib/Semaphore.js:10', 'node'],
  ['p-queue', 55_000, 'dist/priority-queue.js:3', NODE_22],
  ['papaparse', 21_000, 'papaparse.js:1451', 'node'],
]) {
  test(`${name} hands its array on, so it gets the gain and those lines, and no patch`, async () => {
    const project = stockProject({ name });
    const { trial, changes } = await adviceIn(project, node, 'main.js', size, 1);
    assert.equal(trial.outcome, 'faster', trial.detail);
    assert.equal(`${trial.file}:${trial.line}`, `node_modules/${name}/${made}`);
    assert.ok(changes.some(({ reason }) => reason?.includes('hands it to other code')));
    assert.equal(existsSync(join(project, 'fix.patch')), false);
  });
}

test('pug-lexer, whose array goes to code that tests it, does not fail', async () => {
  const project = stockProject({ name: 'pug-lexer', others: ['pug-parser'] });
  const { outcome, file, detail } = await tryIn(project, 'node', 'main.js', 3500, 1);
  assert.equal(file, 'node_modules/pug-lexer/index.js');
  assert.doesNotMatch(outcome, /fails|differs/, detail);
});

test('a trial works beside another loader on Node 22', async () => {
  const code = `const queue = Array.from({ length: 200000 }, (_, n) => n / 2);
for (let step = 0; step < 10000; step++) queue.shift();
`;
  const loader = `import { readFileSync } from 'node:fs';
export const load = (url, context, next) =>
  url.endsWith('.txt') ? { format: 'module', source: readFileSync(new URL(url)), shortCircuit: true } : next(url);
`;
  const files = {
    'app.js': `import './other.txt';\n${code}`,
    'other.txt': '',
    'loader.js': loader,
  };
  const project = emptyProject({ type: 'module' }, files);
  assert.equal(
    (await tryIn(project, NODE_22, '--loader', './loader.js', 'app.js')).outcome,
    'faster',
  );
});

test('a trial behind a source map with no columns runs what the patch holds', async () => {
  const code = `const recent = Array.from({ length: 200000 }, (_, n) => n / 2);
for (let step = 0; step < 8000; step++) recent.shift();
let sum = 0;
for (let k = 0; k < 1e7; k++) sum += recent[k & 1023];
console.log(sum);
`;
  const context = emptyProject({}, { 'app.js': code });
  const options = {
    context,
    devtool: 'cheap-module-source-map',
    mode: 'development',
    entry: './app.js',
  };
  await new Promise((resolve) =>
    webpack({ ...options, output: { path: join(context, 'dist') } }, resolve),
  );
  assert.equal((await tryIn(context, 'node', 'dist/main.js')).outcome, 'faster');
  assert.match(readFileSync(join(context, 'fix.patch'), 'utf8'), /recent\.item\(k & 1023\)/);
});

test("postcss's array is made in another file, where a list alone gains nothing", async () => {
  const project = stockProject({ name: 'postcss' });
  const { outcome, detail, file, speedup } = await tryIn(project, 'node', 'main.js', 20_000, 1);
  assert.equal(file, 'node_modules/postcss/lib/root.js');
  assert.equal(existsSync(join(project, 'fix.patch')), false);
  // Other tests share the machine, and can slow either side by a fifth, or one run by a half.
  if (outcome === 'not tried') return assert.match(detail, /the command's time varies/);
  assert.ok(speedup < 2);
  assert.equal(outcome, speedup < 1.2 ? 'no gain' : 'faster');
});

test('the TypeScript that Node 24 runs as it is gets a patch, which still runs', async () => {
  const code = `const queue: number[] = Array.from({ length: 200000 }, (_, n) => n / 2);
for (let step = 0; step < 10000; step++) queue.shift();
console.log(queue[0]);
`;
  const project = emptyProject({ type: 'module' }, { 'app.ts': code });
  await npmInstall(project, '--offline', tarball('growable'));
  assert.equal((await tryIn(project, NODE_24, 'app.ts')).outcome, 'faster');
  await run(project, 'git', 'apply', 'fix.patch');
  assert.equal(await run(project, NODE_24, 'app.ts'), '5000');
});
