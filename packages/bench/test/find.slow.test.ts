import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { Sampler } from '../src/finding/sampler.js';

const CLI = join(__dirname, '../dist/esm/cli.js');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'growable find-')));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, code) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), code);
  return name;
}

const run = (args, options) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', ...options });
const saved = () => JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));

function find(script, options) {
  const outcome = run(
    [CLI, 'find', '--json', 'report.json', '--', process.execPath, script],
    options,
  );
  return { ...outcome, ...saved() };
}

/** A program whose second line makes `edit` 3,000 times, on 200,000 objects. */
const planted = (edit) =>
  `const items = Array.from({ length: 200000 }, (_, id) => ({ id }));
  for (let step = 0; step < 3000; step++) ${edit};\n`;
const SLOW = planted('items.shift()');

test.each([
  ['items.shift()', 'shift', 'Deque'],
  ['items.unshift({})', 'unshift', 'Deque'],
  ['items.splice(1, 1)', 'splice', 'Deque'],
  ['items.splice(50000 + step, 0, {})', 'splice', 'GapBuffer'],
  ['items.splice((step * 7919) % 150000, 1)', 'splice', 'ChunkedList'],
])('names the line of %s, and the list that suits it', (edit, method, list) => {
  const { status, stdout, stderr, lines } = find(write('planted.mjs', planted(edit)));
  expect([status, stdout]).toEqual([0, '']);
  expect(lines).toMatchObject([
    { file: 'planted.mjs', line: 2, methods: [method], calls: 3000, list },
  ]);
  expect(lines[0].longest).toBeGreaterThanOrEqual(200_000);
  expect(stderr).toMatch(
    new RegExp(`3,000 .*\\nVerdict: use a ${list} for the array at planted.mjs:2,`, 's'),
  );
});

test('says to keep Array where the arrays are short, or the calls few', () => {
  const code = `const queue = [];
    for (let step = 0; step < 1e6; step++) queue.push(step) > 50 && queue.shift();
    Array(5000).fill(0).shift();`;
  const { stderr, lines } = find(write('healthy.cjs', code));
  expect(lines).toMatchObject([{ line: 3, calls: 1, longest: 5000 }]);
  expect(stderr).toMatch(/Verdict: keep Array\. .*\n$/);
});

test.each([
  ['a child process', "require('node:child_process').execFileSync(process.execPath, [slow]);"],
  ['a worker thread', "new (require('node:worker_threads').Worker)(slow);"],
  [
    'a vm context',
    "vm.runInContext(require('node:fs').readFileSync(slow, 'utf8'), vm.createContext(), { filename: slow });",
  ],
])('follows %s into a dependency', (_where, code) => {
  write('node_modules/slow/package.json', '{ "name": "slow" }');
  write('node_modules/slow/lib/index.js', SLOW);
  const preamble = "const vm = require('node:vm'), slow = require.resolve('slow/lib');";
  const { lines } = find(write('main.cjs', preamble + code));
  expect(lines).toMatchObject([
    { file: 'node_modules/slow/lib/index.js', line: 2, package: 'slow', calls: 3000 },
  ]);
});

test.each(['inline', 'external', 'in memory'])('reads through a source map that is %s', (kind) => {
  const { code, map } = transformSync(`type Unused = 1;\n\n\n${SLOW}`, {
    loader: 'ts',
    minify: true,
    sourcefile: '../src/app.ts',
    sourcemap: kind === 'external' ? 'external' : 'inline',
  });
  write('out/app.js.map', map);
  write('out/app.cjs', kind === 'external' ? `${code}//# sourceMappingURL=app.js.map\n` : code);
  if (kind === 'in memory') {
    write('out/app.cjs', 'what is on disk has no map');
    write(
      'loader.cjs',
      `process.setSourceMapsEnabled(true);
      require.extensions['.cjs'] = (module, file) => module._compile(${JSON.stringify(code)}, file);
      require('./out/app.cjs');`,
    );
  }
  const { lines } = find(kind === 'in memory' ? 'loader.cjs' : 'out/app.cjs');
  expect(lines).toMatchObject([{ file: 'src/app.ts', line: 5 }]);
});

test.each([
  ['process.exit(7)', 7],
  ["throw new Error('uncaught')", 1],
])('reports after %s, and passes on the exit code', (ending, code) => {
  const { status, lines } = find(write('ending.cjs', SLOW + ending));
  expect([status, lines[0].calls]).toEqual([code, 3000]);
});

test.each([
  ['', 130, 'ready\n'],
  [
    "process.on('SIGINT', () => { console.log('closing'); setTimeout(process.exit, 200, 3); });",
    3,
    'ready\nclosing\n',
  ],
])('reports after Ctrl-C, which a server gets once %#', async (handler, code, output) => {
  const server = `${SLOW}${handler} setInterval(() => {}, 1000); setTimeout(console.log, 300, 'ready');`;
  const args = [
    CLI,
    'find',
    '--json',
    'report.json',
    '--',
    process.execPath,
    write('server.cjs', server),
  ];
  const child = spawn(process.execPath, args, { cwd: folder, detached: true });
  let stdout = '';
  child.stdout.on('data', (data) => (stdout += data));
  await once(child.stdout, 'data');
  process.kill(-child.pid, 'SIGINT');
  const [status] = await once(child, 'close');
  expect([status, stdout, saved().lines[0].calls]).toEqual([code, output, 3000]);
});

test("changes nothing that a program sees, and keeps the user's input and NODE_OPTIONS", () => {
  write('mine.cjs', 'globalThis.mine = true;');
  write(
    'observer.cjs',
    `'use strict';
    const seen = [globalThis.mine, require('node:fs').readFileSync(0, 'utf8')];
    const attempt = (call) => { try { seen.push(call()); } catch (error) { seen.push(String(error)); } };
    const long = () => Array.from({ length: 2000 }, (_, n) => n);
    Error.prepareStackTrace = () => { throw new Error('mine'); };
    Error.stackTraceLimit = 1;
    for (const name of ['shift', 'unshift', 'splice']) {
      const { value: method, ...descriptor } = Object.getOwnPropertyDescriptor(Array.prototype, name);
      seen.push(method.name, method.length, descriptor, 'prototype' in method);
      const logged = new Proxy([1, 2], { get: (array, key) => (seen.push(String(key)), array[key]) });
      const targets = () => [null, 'text', { length: 1, 0: 'a' }, logged, Object.freeze(long()), long()];
      for (const args of [[], [undefined], [-2, 1, 'a'], [{ valueOf: () => seen.push('coerced') }, 1], [1n]]) {
        for (const target of targets()) attempt(() => String(method.apply(target, args)).length);
      }
      const array = long();
      attempt(() => [method.apply(array, [-3, 2, ...Array(100000).keys()]), array.length, array[1999], array.at(-2)]);
    }
    seen.push(Error.stackTraceLimit, String(Error.prepareStackTrace));
    console.log(JSON.stringify(seen));`,
  );
  const options = { input: 'typed', env: { ...process.env, NODE_OPTIONS: '--require ./mine.cjs' } };
  const { stdout } = run(['observer.cjs'], options);
  expect(stdout).toMatch(/^\[true,"typed","shift",0/);
  expect(find('observer.cjs', options).stdout).toBe(stdout);
});

test('records no value, and keeps a path as text in the page', () => {
  const name = write('<img src=x>.mjs', SLOW.replace('({ id })', "'secret'"));
  run([CLI, 'find', '--html', 'report.html', '--json', 'report.json', process.execPath, name]);
  const page = readFileSync(join(folder, 'report.html'), 'utf8');
  expect(page).toContain('&#60;img src=x&#62;.mjs:2');
  expect(page + JSON.stringify(saved())).not.toMatch(/secret/);
  expect(page).not.toContain('<img');
});

test('keeps a bounded number of lines, and loses no call', () => {
  const sampler = new Sampler();
  const wrapper = () => sampler.add('shift', 1000, 0, 9, wrapper);
  for (let line = 0; line < 1100; line++) {
    const filename = pathToFileURL(`/made-up/${line}.js`).href;
    runInThisContext('(call) => call()', { filename })(wrapper);
  }
  const sites = sampler.snapshot();
  expect([sites.length, sites.reduce((sum, { calls }) => sum + calls, 0)]).toEqual([1001, 1100]);
});

test.each([
  [['--', 'no-such-command'], 1, 'no-such-command: no such command'],
  [['--', 'sh', '-c', 'exit 4'], 4, 'sh never started Node, so nothing was measured'],
  [[], 1, 'find needs a command, as in: find -- node app.js'],
])('find %j gets one line', (args, status, line) => {
  expect(run([CLI, 'find', ...args])).toMatchObject({
    status,
    stdout: '',
    stderr: `growable-bench: ${line}\n`,
  });
});
