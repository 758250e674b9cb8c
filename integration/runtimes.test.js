import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { before, test } from 'node:test';
import { ROOT } from '../scripts/workspace.js';
import { emptyProject, MODULES, npmInstall, openIn, run, tarball } from './support.js';

const NAMES = [
  'list',
  'deque',
  'padded-array',
  'gap-buffer',
  'chunked-list',
  'mini-deque',
  'sorted-list',
  'text-buffer',
  'byte-buffer',
  'denque-compat',
].map((name) => `@growable/${name}`);
const PASSED = { subjects: 99, faults: [], indexed: [1, 0, 3] };
const PASSED_WITH_HELPERS = { ...PASSED, helped: ['1', '2'] };

const imports = Object.fromEntries(
  NAMES.map((name) => [name, `/node_modules/${name}/dist/esm/index.js`]),
);
const project = emptyProject(
  { type: 'module' },
  {
    'run-model.js': readFileSync(join(ROOT, 'integration/fixtures/run-model.js')),
    'index.html': `<link rel="icon" href="data:,"><script>console.log = (body) => fetch('/', { method: 'POST', body });</script><script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="/run-model.js"></script>`,
  },
);
cpSync(join(ROOT, 'packages/testing/model'), join(project, 'model'), { recursive: true });

before(() => npmInstall(project, '--offline', ...NAMES.map(tarball)));

for (const [name, binary, version, expected] of [
  ['Node 20', 'node-20/bin/node', /^v20\./, PASSED],
  ['Node 24', 'node-24/bin/node', /^v24\./, PASSED_WITH_HELPERS],
  ['Bun', '@oven/bun-linux-x64/bin/bun', /^1\./, PASSED_WITH_HELPERS],
]) {
  test(`the model test passes under ${name}`, async () => {
    const runtime = join(MODULES, binary);
    assert.match(await run(project, runtime, '--version'), version);
    assert.deepEqual(JSON.parse(await run(project, runtime, 'run-model.js')), expected);
  });
}

test('the small queues run on Node 14, by import and by require', async () => {
  const code = `import { createRequire } from 'module';
    import { MiniDeque } from '@growable/mini-deque';
    import Denque from '@growable/denque-compat';
    import { endsSubject } from './model/ends.js';
    import { findFault, generateSteps } from './model/steps.js';
    const require = createRequire(import.meta.url);
    // For the model's sake alone, since its oracle is an Array.
    Array.prototype.at = function (index) { return this[index < 0 ? this.length + index : index]; };
    for (const Queue of [MiniDeque, require('@growable/mini-deque').MiniDeque]) {
      console.log(new Queue([1]), findFault(endsSubject(Queue), generateSteps(1, 3000)));
    }
    delete Array.prototype.at;
    for (const Queue of [Denque, require('@growable/denque-compat')]) {
      const queue = new Queue([1, 2, 3], { capacity: 3 });
      [4].forEach(queue.push, queue);
      console.log(queue.splice(1, 1, 9), queue.removeOne(-1), queue.get(1), [...queue]);
    }`;
  writeFileSync(join(project, 'small.js'), code);
  const node = join(MODULES, 'node-14/bin/node');
  assert.match(await run(project, node, '--version'), /^v14\./);
  const [mini, standIn] = ['[ 1 ] undefined', '[ 3 ] 4 9 [ 2, 9 ]'];
  assert.equal(await run(project, node, 'small.js'), [mini, mini, standIn, standIn].join('\n'));
});

test('Bun makes a buffer longer than V8 would allocate in one step', async () => {
  const script = `const list = require('@growable/padded-array').PaddedArray.of(1);
    list.resize(2 ** 25 + 1, 7);
    console.log([list.length, list.at(0), list.at(-1)].join());`;
  const bun = join(MODULES, '@oven/bun-linux-x64/bin/bun');
  assert.equal(await run(project, bun, '--eval', script), `${2 ** 25 + 1},1,7`);
});

test("on Bun, giving brackets to a class leaves the program's arrays as they were", async () => {
  const script = `const { describe } = require('bun:jsc');
    const form = () => /ArrayWith\\w+/.exec(describe([{}]))[0];
    const before = form();
    for (const name of ['deque', 'padded-array', 'gap-buffer', 'mini-deque']) require('@growable/' + name);
    require('@growable/denque-compat');
    console.log(form() === before);`;
  const bun = join(MODULES, '@oven/bun-linux-x64/bin/bun');
  assert.equal(await run(project, bun, '--eval', script), 'true');
});

test('on Node 24, a large buffer has the same internal form as a small one', async () => {
  const script = `const { PaddedArray } = require('@growable/padded-array');
    const buffer = (capacity) => Object.values(new PaddedArray([], { capacity })).find(Array.isArray);
    console.log(%HaveSameMap(buffer(100), buffer(200_000)));`;
  const node = join(MODULES, 'node-24/bin/node');
  const flags = ['--allow-natives-syntax', '--input-type=commonjs'];
  assert.equal(await run(project, node, ...flags, '--eval', script), 'true');
});

for (const browser of ['Chromium', 'Firefox']) {
  test(`the model test passes in ${browser}`, { timeout: 120_000 }, async (t) => {
    const server = createServer((request, response) => {
      const { url, method } = request;
      if (method === 'POST') return void json(request).then((body) => server.emit('printed', body));
      response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.end(readFileSync(join(project, url)));
    });
    t.after(() => server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(openIn(browser, `http://127.0.0.1:${server.address().port}/index.html`));
    assert.deepEqual(await once(server, 'printed'), [PASSED_WITH_HELPERS]);
  });
}
