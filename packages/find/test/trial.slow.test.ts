import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { editedText } from '../src/trying/site.js';
import { swapIn } from './swaps.js';
import { CLI, folder, ROOT, run, saved, write } from './support.js';

mkdirSync(join(folder, 'node_modules'));
symlinkSync(ROOT, join(folder, 'node_modules/growable'), 'junction');
const TEMPORARY = join(folder, 'temporary');
mkdirSync(TEMPORARY);
const env = { ...process.env, TMPDIR: TEMPORARY };

const read = (name) => readFileSync(join(folder, name), 'utf8');
const argsFor = (command) => [
  CLI,
  'find',
  '--json',
  'report.json',
  '--html',
  'report.html',
  '--patch',
  'fix.patch',
  process.execPath,
  ...command,
];

function tried(name, options = {}) {
  rmSync(join(folder, 'fix.patch'), { force: true });
  const result = run(argsFor([name]), { env, ...options });
  expect(readdirSync(TEMPORARY)).toEqual([]);
  const report = saved();
  const patch = existsSync(join(folder, 'fix.patch')) ? read('fix.patch') : undefined;
  return { ...result, ...report, trial: report.advice[0]?.trial, patch };
}

function applyPatch() {
  expect(spawnSync('git', ['apply', 'fix.patch'], { cwd: folder, encoding: 'utf8' })).toMatchObject(
    { status: 0, stderr: '' },
  );
}

const IS_SWAPPED = "(!Array.isArray(items) || require('node:util').types.isProxy(items))";
const MAKE = 'Array(200000).fill(0.5)';
const drain = (name = 'items', steps = 10000) =>
  `for (let step = 0; step < ${steps}; step++) ${name}.shift();`;
const program = (ending) => `const items = ${MAKE};\n${drain('items', 4000)}\n${ending}\n`;

test('finds the line that made the array in a child, and in another file than the slow line', () => {
  const base = `exports.Base = class { reset() { this.items = []; }\n run() { ${drain('this.items')} return this.items[0]; } };`;
  write('my lib/base.cjs', base);
  const heir = `import { Base } from './base.cjs';\nclass Heir extends Base { items = ${MAKE}; }\nconsole.log(new Heir().run());`;
  write('my lib/heir.mjs', heir);
  write(
    'parent.cjs',
    `require('node:child_process').fork('my lib/heir.mjs').on('exit', () => console.log(performance.now()));`,
  );
  const { status, stdout, stderr, trial, patch } = tried('parent.cjs');
  expect([status, stdout, patch]).toEqual([0, expect.stringMatching(/^0.5\n[\d.]+\n$/), undefined]);
  expect(trial).toEqual({
    outcome: 'faster',
    speedup: expect.any(Number),
    file: 'my lib/heir.mjs',
    line: 2,
    detail: expect.stringContaining('Other code may reach the array'),
  });
  expect(stderr).toMatch(/^If a list may help, this runs the command several more times/);
  expect(stderr).toMatch(
    /\nTried: a Deque at my lib\/heir.mjs:2\. .* with the same output\.\nThat leaves out 1 line/,
  );
  expect(read('my lib/heir.mjs')).toBe(heir);
});

describe('a field that begins with an underscore', () => {
  const POOL = `\ufeffexport class Pool {\r\n  _queue = ${MAKE};\r\n  run() { ${drain('this._queue')} return this._queue[0]; }\r\n}\r\n`;
  const using = (ending) => {
    write('my lib/pool.mjs', POOL);
    const code = `import { Pool } from './pool.mjs';\nconst pool = new Pool();\nconsole.log(pool.run());\n`;
    return write('my lib/main.mjs', code + ending);
  };

  test('gets a patch that keeps the rest of the file as it is', () => {
    expect(tried(using('')).trial).toMatchObject({ outcome: 'faster', line: 2 });
    applyPatch();
    expect(read('my lib/pool.mjs')).toBe(
      POOL.replace('export', "import { Deque } from 'growable/deque';\r\nexport")
        .replace(MAKE, `Deque.from(${MAKE})`)
        .replace('[0]', '.item(0)'),
    );
    expect(run(['my lib/main.mjs']).stdout).toBe('0.5\n');
  });

  test('gets none if another file names it', () => {
    const { trial, patch } = tried(using('if (process.env.DEBUG) console.log(pool._queue);'));
    expect([trial.detail, patch]).toEqual([
      expect.stringContaining('main.mjs names _queue'),
      undefined,
    ]);
  });
});

test('patches two arrays of one file together, and gives every run the same input', () => {
  const code = `const count = require('node:fs').readFileSync('/dev/stdin', 'utf8').length * 50000;
    const a = Array(count).fill(0.5), b = Array(count).fill(0.5);
    ${drain('a')}
    ${drain('b')}
    // Each change can gain at most 2x. A wait, which a busy machine does not stretch, keeps it near that.
    const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    const { toString } = Object.prototype;
    if (toString.call(a.values()).includes('Array')) wait();
    if (toString.call(b.values()).includes('Array')) wait();
    console.log(a.length, b[0]);`;
  const { advice, patch } = tried(write('two.cjs', code), { input: 'four' });
  expect(advice.map(({ trial }) => trial.outcome)).toEqual(['faster', 'faster']);
  expect(patch.match(/Deque\.from|require\('growable/g)).toHaveLength(3);
});

test.each([
  [
    'fails',
    `if (${IS_SWAPPED}) throw new TypeError('<b>\\x1b[2J\\u202e');`,
    /^TypeError: <b>.* \(bad.cjs:3\)$/,
  ],
  ['differs', `console.log(!${IS_SWAPPED});`, /"false" in place of "true"/],
  ['differs', `throw new Error(${IS_SWAPPED} ? 'early' : 'late');`, /early/],
  [
    'no gain',
    'let sum = 0; const all = items; for (let i = 0; i < 5e6; i++) sum += all[i & 1023];',
    undefined,
  ],
])('a change that %s gets no patch: %s', (outcome, ending, detail) => {
  const { trial, patch, verdict, stderr } = tried(write('bad.cjs', program(ending)));
  expect([trial.outcome, trial.line, trial.detail, patch]).toEqual([
    outcome,
    1,
    detail && expect.stringMatching(detail),
    undefined,
  ]);
  expect(verdict).toMatch(/^Verdict: keep Array/);
  expect(stderr.slice(stderr.indexOf('Verdict')) + read('report.html')).not.toMatch(
    /[^\n\P{Cc}]|\u202e/u,
  );
  expect(read('report.html')).not.toContain('<b>');
});

test.each([
  ['a Deque', 'Boolean(items);', 'Deque.from(...)'],
  ['a Deque in asArray', 'console.log(Array.isArray(items));', 'asArray(Deque.from(...))'],
])(
  'an array that is handed on gets the gain of %s, the edit and no patch',
  (what, ending, edit) => {
    const { trial, patch, advice, stderr } = tried(write('handed.cjs', program(ending)));
    expect([trial.outcome, patch]).toEqual(['faster', undefined]);
    expect(advice[0].changes).toMatchObject([
      { action: 'Change', line: 1 },
      { action: 'Check', line: 3, reason: expect.stringContaining('hands it to other code') },
    ]);
    expect(stderr).toContain(`Tried: ${what} at handed.cjs:1.`);
    expect(stderr).toContain(`The edit is ${edit} at`);
    expect(stderr.includes('short inputs will be slower')).toBe(what.includes('asArray'));
  },
);

test('an ES module that is imported under require is tried, or the report gives the cause', () => {
  write('slow.mjs', program(''));
  write('outer.mjs', "import './slow.mjs';");
  const { outcome, detail } = tried(write('requires.cjs', "require('./outer.mjs');")).trial;
  expect(`${outcome}: ${detail}`).toMatch(/^faster|^not tried: .*require on an ES module/);
});

test('an exit code of -1 is no signal', () => {
  const { trial, patch } = tried(write('exits.cjs', program('process.exit(-1);')));
  expect([trial.outcome, patch]).toEqual(['faster', expect.stringContaining('= Deque.from(')]);
});

// Real programs do this through the garbage collector, but not reliably enough for a test.
test('a cost that the preload hides is neither a gain nor a reason to keep Array', () => {
  const code = `const items = ${MAKE};
    const preload = /([\\w-]+)\\.js/.exec(process.env.NODE_OPTIONS)?.[1];
    const steps = { preload: 4000, 'trial-preload': 10 }[preload] ?? 30000;
    ${drain('items', 'steps')}`;
  const { trial, patch } = tried(write('hidden.cjs', code));
  expect([trial.outcome, patch]).toEqual(['not tried', undefined]);
  expect(trial.detail).toMatch(/time varies from [\d.]+ s to [\d.]+ s/);
});

test.each([
  [
    'parsed JSON',
    `const { items } = JSON.parse(JSON.stringify({ items: ${MAKE} }));\n${drain('items', 4000)}`,
    /No expression/,
  ],
  [
    'code that tracing breaks',
    `require('node:vm').runInNewContext('(' + (() => [1, 2]) + ')()');\n${program('')}`,
    /traced its arrays: ReferenceError/,
  ],
  ['evaluated code', `eval(${JSON.stringify(program(''))})`, /eval, vm, Jest/],
  [
    'a search',
    `const items = ${MAKE};\nfor (let i = 0; i < 2000; i++) items.indexOf(i);`,
    /judgement/,
  ],
])('%s is not tried, and it says why', (_name, code, detail) => {
  const { trial, patch } = tried(write('untried.cjs', code));
  expect([trial, patch]).toEqual([
    { outcome: 'not tried', detail: expect.stringMatching(detail) },
    undefined,
  ]);
});

describe('a change that hangs', () => {
  const HANGS = program(`if (${IS_SWAPPED}) {
    const { pid } = require('node:child_process').spawn('sleep', ['600'], { detached: true });
    require('node:fs').writeFileSync('pids.json', JSON.stringify([pid, process.pid]));
    process.on('SIGTERM', () => {});
    for (;;);
  }`);
  const stateOf = (pid) => spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout;
  const survivors = () =>
    JSON.parse(read('pids.json')).filter((pid) => /^\s*[^Z\s]/.test(stateOf(pid)));

  test('is stopped, with all that it started', () => {
    const { trial, patch } = tried(write('hangs.cjs', HANGS));
    expect([trial.outcome, trial.detail, patch]).toEqual([
      'fails',
      expect.stringContaining('stopped after'),
      undefined,
    ]);
    expect(survivors()).toEqual([]);
  });

  test('can be interrupted, and there is still a report', async () => {
    rmSync(join(folder, 'pids.json'), { force: true });
    const child = spawn(process.execPath, argsFor([write('hangs.cjs', HANGS)]), {
      cwd: folder,
      env,
      stdio: 'ignore',
    });
    while (!existsSync(join(folder, 'pids.json'))) {
      await new Promise((done) => setTimeout(done, 50));
    }
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(saved().advice[0].trial).toMatchObject({ outcome: 'not tried' });
    expect([survivors(), readdirSync(TEMPORARY)]).toEqual([[], []]);
  });
});

describe('TypeScript', () => {
  const SOURCE = `type Item = number;\n\nconst items: Item[] = ${MAKE};\n${drain()}\nconsole.log(items[0].toFixed(1));\n`;
  const compiled = (sourcemap) => {
    const entryPoints = [write('src/app.ts', SOURCE)];
    buildSync({
      absWorkingDir: folder,
      entryPoints,
      outfile: 'out/app.js',
      minify: true,
      sourcemap,
    });
    return 'out/app.js';
  };

  test('is patched in its source', () => {
    expect(tried(compiled(true)).trial).toMatchObject({
      outcome: 'faster',
      file: 'src/app.ts',
      line: 3,
    });
    applyPatch();
    expect(read('src/app.ts')).toBe(
      `import { Deque } from 'growable/deque';\n${SOURCE}`
        .replace(`Item[] = ${MAKE}`, `Deque<Item> = Deque.from(${MAKE})`)
        .replace('items[0]', 'items.item(0)!'),
    );
  });

  test.each([
    ['it has no source map', false, () => {}, /is compiled/],
    ['its source has changed', true, () => write('src/app.ts', `\n${SOURCE}`), /same expression/],
  ])('is not patched if %s', (_cause, sourcemap, edit, detail) => {
    const name = compiled(sourcemap);
    edit();
    const { trial, patch } = tried(name);
    expect([trial.outcome, trial.detail, patch]).toEqual([
      'faster',
      expect.stringMatching(detail),
      undefined,
    ]);
  });

  test('still compiles after each kind of change', () => {
    const sources = [
      'const q: (Job | null)[] = []; q.push(null); const first: Job | null = q[0];',
      'const q: Array<Job> = []; const id: number = q[0].id; q[1]?.id; q[2]!.id;',
      'const q = []; q.push({ id: 1 }); const job: Job = q[0];',
      'const q = Array.from({ length: 9 }, (_, id) => ({ id })); const id: number = q[0].id;',
      'const q: [number, string][] = [[0, "a"]]; const name: string = q[0][1];',
      'const q = new Array<Job>(); q[0].id;',
      'function make(): Job[] { const q: Job[] = []; q.unshift({ id: 1 }); return q; }',
      'class A { _q: Job[]; constructor() { this._q = []; } f() { return this._q[0].id; } }',
      'class A<T> { private q: T[] = []; f(): T { return this.q[0]; } }',
    ];
    const names = sources.map((source, index) => {
      const swap = swapIn(`typed/${index}.mts`, `interface Job { id: number }\n${source}`);
      expect(swap.whyUnsafe).toBeUndefined();
      return write(`typed/${index}.mts`, editedText([swap]));
    });
    expect(names.filter((name) => /\bDeque(<any>)?[.(]/.test(read(name)))).toEqual(names);
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    expect(run([require.resolve('typescript/bin/tsc'), ...flags, ...names])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
