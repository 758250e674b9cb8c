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

const IS_SWAPPED = "require('node:util').types.isProxy(items)";
const MAKE = 'Array(200000).fill(0.5)';
const drain = (name = 'items', steps = 10000) =>
  `for (let step = 0; step < ${steps}; step++) ${name}.shift();`;
const program = (ending) => `const items = ${MAKE};\n${drain('items', 4000)}\n${ending}\n`;

test('finds the line that made the array in a child, and gives a patch that keeps the file as it is', () => {
  const base = `exports.Base = class { reset() { this.items = []; }\n run() { ${drain('this.items')} return this.items[0]; } };`;
  write('my lib/base.cjs', base);
  const heir = `\ufeffimport { Base } from './base.cjs';\r\nclass Heir extends Base { items = ${MAKE}; }\r\nconsole.log(new Heir().run());`;
  write('my lib/heir.mjs', heir);
  write(
    'parent.cjs',
    `require('node:child_process').fork('my lib/heir.mjs').on('exit', () => console.log(performance.now()));`,
  );
  const { status, stdout, stderr, trial } = tried('parent.cjs');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^0.5\n[\d.]+\n$/)]);
  expect(trial).toEqual({
    outcome: 'faster',
    speedup: expect.any(Number),
    file: 'my lib/heir.mjs',
    line: 2,
  });
  expect(stderr).toMatch(/^If a list may help, this runs the command several more times/);
  expect(stderr).toMatch(
    /\nTried: a Deque in asArray at my lib\/heir.mjs:2\. .* with the same output\.\nThat leaves out 1 line/,
  );
  expect(read('my lib/heir.mjs')).toBe(heir);

  applyPatch();
  expect(read('my lib/base.cjs')).toBe(base);
  expect(read('my lib/heir.mjs')).toBe(
    heir
      .replace('import', "import { Deque, asArray } from 'growable';\r\nimport")
      .replace(MAKE, `asArray(Deque.from(${MAKE}))`),
  );
  expect(run(['my lib/heir.mjs']).stdout).toBe('0.5\n');
});

test('patches two arrays of one file together, and gives every run the same input', () => {
  const code = `const count = require('node:fs').readFileSync('/dev/stdin', 'utf8').length * 50000;
    const a = Array(count).fill(0.5), b = Array(count).fill(0.5);
    ${drain('a')}
    ${drain('b')}
    // Each change can gain at most 2x. A wait, which a busy machine does not stretch, keeps it near that.
    const isSwapped = require('node:util').types.isProxy;
    const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    if (!isSwapped(a)) wait();
    if (!isSwapped(b)) wait();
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

test('a gain that only the bare list has is advice, and no patch', () => {
  const ending = `if (${IS_SWAPPED}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);`;
  const { trial, patch, advice } = tried(write('bare.cjs', program(ending)));
  expect([trial.outcome, patch, advice[0].changes[0].action]).toEqual([
    'faster',
    undefined,
    'Change',
  ]);
  expect(trial.detail).toMatch(/^asArray gains nothing, .* bare.cjs:3 hands it to other code/);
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
      `import { Deque } from 'growable';\n${SOURCE}`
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
      'const q = [] as Job[]; q[0].id;',
      'const q: Job[] = []; q[0] = { id: 1 };',
      'const q: Job[] = []; const all: Job[] = q.sort();',
      'let q: Job[] | undefined; q = []; q[0].id;',
      'const q = new Array<Job>(); function f(all: Job[]) {} f(q);',
      'class A<T> { private q: T[] = []; f(): T { return this.q[0]; } }',
      'class A { private q: Job[] = []; f() { const { q } = this; return q[0].id; } }',
      'class A { q: Job[] = []; } new A().q[0].id;',
      'class A { constructor(private q: Job[] = []) {} f() { return this.q[0].id; } }',
      'const state: { q: Job[] } = { q: [] }; state.q[0].id;',
      'function make(): Job[] { return []; }',
    ];
    const names = sources.map((source, index) => {
      const swap = swapIn(`typed/${index}.mts`, `interface Job { id: number }\n${source}`);
      return write(`typed/${index}.mts`, editedText([swap], 'growable', false));
    });
    expect(names.filter((name) => /\bDeque(<any>)?[.(]/.test(read(name)))).toEqual(names);
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    expect(run([require.resolve('typescript/bin/tsc'), ...flags, ...names])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
