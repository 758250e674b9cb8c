// The `growable` command, installed from its tarball, on real packages and under real tools.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import webpack from 'webpack';
import { ROOT } from '../scripts/workspace.js';
import { PROGRAMS, stockProject, swappedProject } from './programs/programs.js';
import { emptyProject, finderIn, MODULES, npmInstall, tarball } from './support.js';

const installed = emptyProject();
before(() => npmInstall(installed, '--offline', tarball('growable')));

const find = (folder, ...command) => finderIn(installed)(folder, '--', ...command);
const findIn = (project, size, rounds = 1) => find(project, 'node', 'main.js', size, rounds);
const reasonsOf = ({ changes }) => changes.map(({ reason }) => reason).join('\n');

test('it comes with no other package, and with the licence of each that is inside it', () => {
  const modules = join(installed, 'node_modules');
  assert.deepEqual(readdirSync(modules), ['.bin', '.package-lock.json', 'growable']);
  const licences = readFileSync(join(modules, 'growable/dist/find/THIRD-PARTY.txt'), 'utf8');
  for (const name of ['@babel/parser', '@jridgewell/trace-mapping', 'commander', 'cross-spawn']) {
    assert.match(licences, new RegExp(`Name: ${name}\n[^]*?Permission is hereby granted`));
  }
  assert.match(licences, /Name: diff\n[^]*?Redistribution and use/);
});

// p-queue is among the trials.
for (const program of PROGRAMS.filter(({ name }) => name !== 'p-queue')) {
  test(`it names a list for ${program.name}, and none once that is swapped`, async () => {
    const [advice] = (await findIn(stockProject(program), 40_000)).advice;
    assert.deepEqual([advice.package, advice.remedy], [program.name, `a ${program.List}`]);
    assert.match(
      advice.caution,
      /is untried\. To try it, run: npx --no growable find --try -- node/,
    );
    const { verdict } = await findIn(swappedProject(program), 40_000);
    assert.match(verdict, /^Verdict: (keep Array|use item\(i\))/);
  });
}

test('it says to keep Array in pug', async () => {
  const { verdict, advice } = await findIn(stockProject({ name: 'pug' }), 50);
  assert.match(verdict, /^Verdict: keep Array/);
  assert.deepEqual(advice, []);
});

test('it warns of the traps in fake-indexeddb, and after a swap names its brackets', async () => {
  const program = { name: 'fake-indexeddb', file: 'build/esm/lib/RecordStore.js' };
  const [advice] = (await findIn(stockProject(program), 30_000)).advice;
  assert.match(reasonsOf(advice), /brackets are slow/);
  assert.match(advice.caution, /wrong results/);

  const swapped = swappedProject({ ...program, variable: 'records', List: 'Deque' });
  const [{ remedy, file }] = (await findIn(swapped, 60_000)).advice;
  assert.deepEqual([remedy, file.split('/').at(-1)], ['item(i)', 'binarySearch.js']);
});

test("it says that it cannot tell what other code sees parse5's array", async () => {
  const [advice] = (await findIn(stockProject({ name: 'parse5' }), 60_000)).advice;
  assert.match(advice.caution, /or what other code sees it/);
});

for (const [name, size, remedy, text] of [
  ['kafkajs', 80, 'a ByteBuffer', 'Buffer.concat([this.buffer, rawData])'],
  ['neverthrow', 10_000, 'push, with no library', '[...list, value]'],
]) {
  test(`it names the copy in ${name}, and ${remedy}`, async () => {
    const [advice] = (await findIn(stockProject({ name }), size)).advice;
    assert.deepEqual([advice.package, advice.remedy], [name, remedy]);
    assert.ok(advice.text.includes(text));
  });
}

const QUEUE = `export function drain() {
  const items = Array.from({ length: 200000 }, (_, id) => ({ id }));
  for (let step = 0; step < 3000; step++) items.shift();
}`;

function assertNamesQueue({ advice: [advice] }, file) {
  assert.deepEqual(
    [advice.file, advice.line, advice.changes.map(({ line }) => line)],
    [file, 3, [2]],
  );
}

for (const devtool of ['eval', 'eval-source-map', 'source-map']) {
  test(`it names the source's line in webpack's development build, with ${devtool}`, async () => {
    const main = "import { drain } from './queue.js';\ndrain();";
    const context = emptyProject({ name: '@acme/app' }, { 'queue.js': QUEUE, 'main.js': main });
    const options = { context, devtool, mode: 'development', entry: './main.js' };
    const output = { path: join(context, 'dist') };
    await new Promise((resolve) => webpack({ ...options, output }, resolve));
    assertNamesQueue(await find(context, 'node', 'dist/main.js'), 'queue.js');
  });
}

test("it names the source's line under Jest, and on Node 24", async () => {
  const code = `${QUEUE.replace('export ', '')}\n(globalThis.test ?? drain)('drains', drain);`;
  const project = emptyProject({}, { 'queue.test.js': code });
  const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
  assertNamesQueue(await find(project, 'node', jest), 'queue.test.js');
  const node = join(MODULES, 'node-24/bin/node');
  assertNamesQueue(await find(project, node, 'queue.test.js'), 'queue.test.js');
});

test('it does not clear a script that npm runs on Bun', async () => {
  const start = `${join(MODULES, '@oven/bun-linux-x64/bin/bun')} busy.js`;
  const busy = 'for (const end = Date.now() + 500; Date.now() < end; );';
  const project = emptyProject({ scripts: { start } }, { 'busy.js': busy });
  const { verdict, unwatched } = await find(project, 'npm', 'start');
  assert.match(verdict, /^Verdict: cannot tell/);
  assert.match(unwatched[0], /such as Bun/);
});
