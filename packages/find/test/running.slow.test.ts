import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, find, folder, run, saved, SLOW, write } from './support.js';

const BUSY = 'for (const end = Date.now() + 400; Date.now() < end; );';

test.each([
  ['process.exit(7)', 7],
  ["throw new Error('uncaught')", 1],
])('reports after %s, and passes on the exit code', (ending, code) => {
  const { status, lines } = find(write('ending.cjs', SLOW + ending));
  expect([status, lines[0].calls]).toEqual([code, 3000]);
});

test('a command that fails before its work is not cleared without a warning', () => {
  const warning = 'The command exited with code 1, so it may not have done its usual work.';
  expect(find(write('broken.cjs', `require('./missing');${SLOW}`)).verdict).toContain(warning);
  expect(find(write('idle.cjs', '')).verdict).not.toContain('exited');
});

describe('signals', () => {
  async function signalled(handler, signal, to) {
    const server = `${SLOW}${handler} setInterval(() => {}, 1000); setTimeout(console.log, 400, 'ready');`;
    const args = [
      CLI,
      'find',
      '--json',
      'report.json',
      process.execPath,
      write('server.cjs', server),
    ];
    const child = spawn(process.execPath, args, { cwd: folder, detached: true });
    let stdout = '';
    child.stdout.on('data', (data) => (stdout += data));
    await once(child.stdout, 'data');
    process.kill(to === 'its group' ? -child.pid : child.pid, signal);
    const [status] = await once(child, 'close');
    return [status, stdout, saved().lines[0].calls];
  }

  test('Ctrl-C ends a server that does not listen for it, and there is a report', async () => {
    expect(await signalled('', 'SIGINT', 'its group')).toEqual([130, 'ready\n', 3000]);
  });

  test.each([
    ['SIGINT', 'find alone'],
    ['SIGINT', 'its group'],
    ['SIGQUIT', 'its group'],
    ['SIGTERM', 'find alone'],
    ['SIGUSR2', 'find alone'],
  ])('%s to %s reaches the command once', async (signal, to) => {
    const handler = `process.on('${signal}', () => { console.log('closing'); setTimeout(process.exit, 400, 3); });`;
    expect(await signalled(handler, signal, to)).toEqual([3, 'ready\nclosing\n', 3000]);
  });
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

describe("the user's NODE_OPTIONS", () => {
  write('flag.cjs', "console.log('applied');");
  write('.env', 'NODE_OPTIONS="--require ./flag.cjs"');
  const slow = write('options.cjs', SLOW);
  const starting = (args, options) =>
    write(
      'starter.cjs',
      `require('node:child_process').spawnSync(process.execPath, ${JSON.stringify(args)}, { stdio: 'inherit', ${options} })`,
    );

  test.each([
    ['in an --env-file', () => [process.execPath, '--env-file', '.env', slow]],
    [
      'that a parent sets',
      () => starting([slow], "env: { ...process.env, NODE_OPTIONS: '-r ./flag.cjs' }"),
    ],
  ])('%s apply beside the preload', (_where, command) => {
    expect(find(command())).toMatchObject({
      stdout: 'applied\n',
      lines: [{ calls: 3000 }],
      unwatched: [],
    });
  });

  test("in a child's --env-file are named as lost", () => {
    const { unwatched } = find(starting(['--env-file=.env', slow], ''));
    expect(unwatched).toEqual([expect.stringContaining('--env-file')]);
  });
});

test('a program with no __proto__, or with a debugger statement, runs as it would', () => {
  const code = `require('node:vm').runInNewContext('debugger; [1].shift()');
    eval(${JSON.stringify(`${BUSY}\n//# sourceURL=made-up`)});
    setTimeout(() => { debugger; console.log('ran'); }, 100);`;
  const { status, stdout } = find([
    process.execPath,
    '--disable-proto=throw',
    write('proto.cjs', code),
  ]);
  expect([status, stdout]).toEqual([0, 'ran\n']);
});

test("the program's own coverage stays whole", () => {
  const name = write(
    'covered.cjs',
    `function f(x) { if (x) return 1; return 2; }
    f(true); eval(${JSON.stringify(`${BUSY}\n//# sourceURL=made-up`)}); setTimeout(f, 100, true);`,
  );
  const coverage = (into, start) => {
    start([name], { env: { ...process.env, NODE_V8_COVERAGE: into } });
    return readdirSync(join(folder, into))
      .flatMap((file) => JSON.parse(readFileSync(join(folder, into, file), 'utf8')).result)
      .find(({ url }) => url.endsWith(name)).functions;
  };
  const watched = coverage('watched', ([script], options) => find(script, options));
  expect(watched).toEqual(coverage('alone', run));
  expect(watched.find(({ functionName }) => functionName === 'f').ranges).toHaveLength(2);
});

describe('what it did not watch, it does not clear', () => {
  const flag = ['--permission', '--experimental-permission'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  const busy = join(folder, write('busy.cjs', `${BUSY} console.log('ran');`));
  const sandboxed = [flag, `--allow-fs-read=${busy}`, busy];
  const starting = (call) =>
    write('parent.cjs', `const child = require('node:child_process'), stdio = 'inherit'; ${call}`);
  const list = JSON.stringify;

  test.each([
    ['the permission model', () => [process.execPath, ...sandboxed]],
    [
      'a child under the permission model',
      () => starting(`child.spawn(process.execPath, ${list(sandboxed)}, { stdio })`),
    ],
    [
      'the same, with a callback and no options',
      () =>
        starting(
          `child.execFile(process.execPath, ${list(sandboxed)}, (_, out) => process.stdout.write(out))`,
        ),
    ],
    [
      'a child with an environment of its own',
      () => starting(`child.spawnSync(process.execPath, [${list(busy)}], { stdio, env: {} })`),
    ],
    [
      'a worker with an environment of its own',
      () => starting(`new (require('node:worker_threads').Worker)(${list(busy)}, { env: {} })`),
    ],
    ['a command that starts no Node', () => ['sh', '-c', 'echo ran']],
  ])('%s', (_name, command) => {
    const { status, stdout, stderr, verdict } = find(command());
    expect([status, stdout]).toEqual([0, 'ran\n']);
    expect(verdict).toMatch(/^Verdict: cannot tell/);
    expect(stderr).toContain('Not watched: ');
  });
});

test.each([
  [['find', '--', 'no-such-command'], 'growable: no-such-command: no such command'],
  [['find', '--', `${CLI}/x`], `growable: ${CLI}/x: no such command\n`],
  [['find'], 'growable: find needs a command, as in: find -- node app.js'],
  [['find', '--jsno', 'node'], "error: unknown option '--jsno'"],
  [[], 'Usage: growable '],
])('growable %j says what is wrong', (args, line) => {
  expect(run([CLI, ...args])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(line),
  });
});
