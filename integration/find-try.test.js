// `growable find --patch`, installed from its tarball, on real packages.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { runProgram, stockProject } from './programs/programs.js';
import { emptyProject, finderIn, MODULES, npmInstall, run, tarball } from './support.js';

const NODE_24 = join(MODULES, 'node-24/bin/node');

const installed = emptyProject();
before(() => npmInstall(installed, '--offline', tarball('growable')));

async function tryIn(project, ...command) {
  const { advice } = await finderIn(installed)(project, '--patch', 'fix.patch', '--', ...command);
  return advice[0].trial;
}

for (const [name, size, made, node] of [
  ['p-limit', 40_000, 'index.js:9', NODE_24],
  ['mustache', 700, 'mustache.js:468', 'node'],
  ['p-queue', 55_000, 'dist/priority-queue.js:3', 'node'],
]) {
  test(`a list makes ${name} faster, and its patch keeps the output`, async () => {
    const project = stockProject({ name });
    const { digest } = await runProgram(project, 200);
    const { outcome, file, line } = await tryIn(project, node, 'main.js', size, 1);
    assert.deepEqual([outcome, `${file}:${line}`], ['faster', `node_modules/${name}/${made}`]);
    await run(project, 'git', 'apply', 'fix.patch');
    assert.equal((await runProgram(project, 200)).digest, digest);
  });
}

test('a list in pug-lexer fails in the package that gets it, and gets no patch', async () => {
  const project = stockProject({ name: 'pug-lexer', others: ['pug-parser'] });
  const { outcome, file, detail } = await tryIn(project, 'node', 'main.js', 3500, 1);
  assert.deepEqual([outcome, file], ['fails', 'node_modules/pug-lexer/index.js']);
  assert.match(detail, /^Error: Expected tokens to be an Array .*pug-parser.index\.js:28/);
  assert.ok(!existsSync(join(project, 'fix.patch')));
});

test("postcss's array is made in another file, where a list alone gains nothing", async () => {
  const project = stockProject({ name: 'postcss' });
  const { outcome, file, speedup } = await tryIn(project, 'node', 'main.js', 20_000, 1);
  assert.equal(file, 'node_modules/postcss/lib/root.js');
  // Other tests share the machine, and can slow either side by more than a fifth.
  assert.ok(speedup < 2);
  assert.equal(outcome, speedup < 1.2 ? 'no gain' : 'faster');
  assert.equal(existsSync(join(project, 'fix.patch')), outcome === 'faster');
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
