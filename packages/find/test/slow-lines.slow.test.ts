import { readFileSync, symlinkSync } from 'node:fs';
import { Session } from 'node:inspector';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { buildSync, transformSync } from 'esbuild';
import { Profiler } from '../src/watching/profiler.js';
import { CLI, find, folder, planted, ROOT, run, saved, SLOW, write } from './support.js';

test.each([
  ['items.shift()', 'shift', 'Deque'],
  ['items.unshift(0)', 'unshift', 'Deque'],
  ['items.splice(1, 1)', 'splice', 'Deque'],
  ['items.splice(150000 + step, 0, 0)', 'splice', 'GapBuffer'],
  ['items.splice((step * 7919) % 450000, 1)', 'splice', 'ChunkedList'],
])('names the line of %s, and the list that suits it', (edit, method, list) => {
  const { status, stdout, stderr, lines } = find(write('planted.mjs', planted(edit)));
  expect([status, stdout]).toEqual([0, '']);
  expect(lines).toMatchObject([
    { file: 'planted.mjs', line: 2, methods: [method], calls: 3000, list },
  ]);
  expect(lines[0].longest).toBeGreaterThanOrEqual(600_000);
  expect(stderr.includes('SortedList')).toBe(list === 'ChunkedList');
  expect(stderr).toMatch(
    new RegExp(
      `3,000 .*\\nVerdict: use a ${list}\\. planted.mjs:2 spends .*Change +planted.mjs:1 `,
      's',
    ),
  );
});

test('says to keep Array where the arrays are short, or the calls few', () => {
  const code = `const queue = [];
    for (let step = 0; step < 1e7; step++) queue.push(step) > 50 && queue.shift();
    Array(5000).fill(0).shift();`;
  const { stderr, lines } = find(write('healthy.cjs', code));
  expect(lines).toMatchObject([{ line: 3, calls: 1, longest: 5000 }]);
  expect(stderr).toMatch(/Verdict: keep Array\. .* The slowest line is healthy.cjs:2,/);
});

test('watching does not slow a shift that V8 does in place', () => {
  const code = `const { createHash } = require('node:crypto');
    const queue = Array.from({ length: 10000 }, (_, id) => ({ id }));
    for (let step = 0; step < 200000; step++) {
      queue.push({ id: createHash('md5').update(String(queue.shift().id)).digest()[0] });
    }`;
  expect(find(write('steady.cjs', code)).verdict).toMatch(/^Verdict: keep Array/);
});

describe('what only the run can show', () => {
  const during = (setup, step) =>
    `${setup};\nfor (const end = Date.now() + 300; Date.now() < end; ) for (let i = 0; i < 50; i++) {\n${step};\n}`;
  const LONG = 'const a = Array.from({ length: 50000 }, (_, id) => id / 3)';

  test.each([
    ['a short copy', during('let rest = [1], last', 'last = [0].concat(rest)'), 'keep Array'],
    [
      'a search of text',
      during("const text = 'ab'.repeat(5e4); let n, x = 'bb'", 'n = text.indexOf(x)'),
      'keep Array',
    ],
    ['the back of an array', during(LONG, 'a.push(...a.splice(-3, 3))'), 'keep Array'],
    ['a fresh copy for each edit', during(LONG, 'a.slice().unshift(i)'), 'keep Array'],
    [
      'a splice on what is no Array',
      during(
        `${LONG}, o = Object.create([]); o.push(...a.slice(0, 2000))`,
        'o.splice(0, 0, o.pop())',
      ),
      'cannot tell. shown.cjs:3 ',
    ],
    [
      'a shift by hand',
      during(LONG, 'for (let j = 1; j < a.length; j++) a[j - 1] = a[j]'),
      'cannot tell. shown.cjs:3 ',
    ],
    [
      'pushes between nearby edits',
      during(LONG, 'a.splice(25000, 1); a.push(i, i)'),
      'use a ChunkedList',
    ],
  ])('%s', (_name, code, verdict) => {
    expect(find(write('shown.cjs', code)).verdict).toContain(`Verdict: ${verdict}`);
  });

  test('a prepend of very many items is charged for one move of the array', () => {
    const code = `const rows = Array(2e6).fill(0), page = Array(50000).fill(1), began = performance.now();
      for (let i = 0; i < 10; i++) rows.unshift(...page);
      console.log(performance.now() - began);`;
    const alone = Number(run([write('pages.cjs', code)]).stdout);
    const { lines, verdict } = find('pages.cjs');
    expect(lines[0].milliseconds).toBeLessThan(10 * alone);
    expect(verdict).toMatch(/keep Array/);
  });

  test.each([
    ['items.shift()', /an index into the array/],
    ['items.unshift(0), items.shift()', /in reverse/],
    [
      'items.push(0, items.shift())',
      /^The Deque is untried\. To try it, run: npx --no growable find --try -- \S+ plain.cjs$/,
    ],
  ])('a fix with no library is named where it would do: %s', (edit, caution) => {
    expect(find(write('plain.cjs', planted(edit))).advice[0].caution).toMatch(caution);
  });
});

describe('copying', () => {
  const repeated = (step) =>
    `let a = Array.from({ length: 20000 }, (_, id) => ({ id })), bytes = Buffer.alloc(50000), typed = new Uint8Array(50000), found;
    function work(x) {
      ${step};
    }
    for (const end = Date.now() + 400; Date.now() < end; ) { work({}); a.length = 20000; }`;

  test.each([
    ['a = [x, ...a]', 'a Deque'],
    ['a = [x].concat(a)', 'a Deque'],
    ['a = a.slice(1)', 'a Deque'],
    ['a = [...a, x]', 'push, with no library'],
    ['found = Buffer.concat([bytes, bytes])', 'a ByteBuffer'],
    [
      'typed = typed.slice(1); if (typed.length < 9000) typed = new Uint8Array(50000)',
      'subarray, with no library',
    ],
    ['found = a.indexOf(x)', 'a Set or a Map, with no library'],
    ['a = a.filter((item) => item !== x)', 'a Set or a Map, with no library'],
  ])('%s is named, with %s', (step, remedy) => {
    const { advice } = find(write('copying.cjs', repeated(step)));
    expect(advice).toMatchObject([{ file: 'copying.cjs', line: 3, remedy }]);
  });

  test('is found in minified TypeScript, on its line of the source', () => {
    write('src/copy.ts', `type T = 1;\n${repeated('a = [x as T, ...a]')}`);
    const options = { absWorkingDir: folder, minify: true, sourcemap: true };
    buildSync({ ...options, entryPoints: ['src/copy.ts'], outfile: 'out/copy.js' });
    const [{ changes }] = find('out/copy.js').advice;
    expect(changes).toMatchObject([{ file: 'src/copy.ts', line: 4, reason: 'needs unshift' }]);
  });

  test('brackets are named on a list, and not on an Array', () => {
    const code = (make) => `const { Deque } = require('growable');
      const items = ${make}.from(Array(1000).keys());
      let sum = 0;
      for (const end = Date.now() + 1200; Date.now() < end; )
        for (let i = 0; i < 1000; i++) sum += items[i];`;
    write('node_modules/.keep', '');
    symlinkSync(ROOT, join(folder, 'node_modules/growable'), 'junction');
    expect(find(write('brackets.cjs', code('Deque'))).advice).toMatchObject([
      { line: 5, remedy: 'item(i)', changes: [{ action: 'Use item(i)', line: 5 }] },
    ]);
    expect(find(write('brackets.cjs', code('Array'))).verdict).toMatch(/keep Array/);
  });

  test('time in Node itself goes to the line that calls it', () => {
    const code =
      "const crypto = require('node:crypto');\n\ncrypto.pbkdf2Sync('', '', 5e5, 64, 'sha1');";
    expect(find(write('hash.cjs', code)).slowest).toMatchObject({ file: 'hash.cjs', line: 3 });
  });
});

const inContext = (context) =>
  `vm.runInContext(code, vm.createContext(${context}), { filename: slow })`;

test.each([
  ['a child process', "require('node:child_process').execFileSync(process.execPath, [slow])"],
  ['a worker thread', "new (require('node:worker_threads').Worker)(slow)"],
  ['a vm context', inContext('')],
  ["a context with its parent's Array", inContext('{ Array }').replace('code', 'literal')],
  ['a context with no Reflect', inContext('{ Reflect: undefined, Math: undefined }')],
  ['a context made on the way', 'vm.runInNewContext(code, {}, { filename: slow })'],
])('follows %s into a dependency', (_where, start) => {
  write('node_modules/slow/lib/index.js', SLOW);
  const preamble = `const vm = require('node:vm'), slow = require.resolve('slow/lib');
    const code = require('node:fs').readFileSync(slow, 'utf8');
    const literal = code.replace(/= (Array.*);/, '= [...$1];');`;
  const { lines, unwatched } = find(write('main.cjs', preamble + start));
  expect(lines).toMatchObject([
    { file: 'node_modules/slow/lib/index.js', line: 2, package: 'slow', calls: 3000 },
  ]);
  expect(unwatched).toEqual([]);
});

describe('source maps', () => {
  const SOURCE = `type Unused = 1;\n\n\n${SLOW}`;
  const compiled = (sourcefile, sourcemap, source = SOURCE) =>
    transformSync(source, { loader: 'ts', minify: true, sourcefile, sourcemap });

  test.each([
    ['inline', 'app.ts', '', []],
    ['beside the file', 'app.ts', '//# sourceMappingURL=app.js.map\n', []],
    ['followed by a comment', 'app.ts', '//# sourceMappingURL=app.js.map\n//# debugId=1\n', []],
    ['in a block comment', 'app.ts', '/*# sourceMappingURL=app.js.map */ // the end', []],
    ['for a name with a %', '100%.ts', '', []],
    ['for a name with brackets', 'app (1)/a #?.ts', '', []],
    ['under frozen intrinsics', 'app.ts', '', ['--frozen-intrinsics', '--enable-source-maps']],
  ])('one that is %s leads to the source', (_kind, name, comment, flags) => {
    const { code, map } = compiled(`../src/${name}`, comment ? 'external' : 'inline');
    write(`src/${name}`, SOURCE);
    write('out/app.js.map', map);
    const { lines, advice } = find([
      process.execPath,
      ...flags,
      write('out/app.cjs', code + comment),
    ]);
    expect(lines).toMatchObject([{ file: `src/${name}`, line: 5 }]);
    expect(advice[0].changes).toMatchObject([{ action: 'Change', line: 4 }]);
  });

  const TOP_LEVEL_ONLY = `type Unused = 1;\n\n\nconst items = Array(200000).fill(0.5);
    for (let step = 0; step < 3000; step++) items.shift();`;

  test.each([
    ['TypeScript', 'app.ts', SOURCE],
    ['JavaScript', 'app.js', SOURCE],
    ['JavaScript with no function', 'app.js', TOP_LEVEL_ONLY],
  ])('%s may be compiled in memory', (_kind, name, source) => {
    const { code } = compiled(name, 'inline', source);
    const loader = `require.extensions['${name.slice(3)}'] = (module, file) =>
      module._compile(${JSON.stringify(code)}, file);
      require('./memory/${name}');`;
    write(`memory/${name}`, source);
    expect(find(write('loader.cjs', loader)).lines).toMatchObject([
      { file: `memory/${name}`, line: 5 },
    ]);
  });

  test('code from memory is kept before the exit, though its first function runs late', () => {
    const file = join(folder, write('memory/late.js', '// As it was written.'));
    const busy = 'for (const end = Date.now() + 150; Date.now() < end; );';
    const text = `${busy} () => { ${busy} }`;
    const session = new Session();
    const profiler = new Profiler(session);
    profiler.start();
    const late = runInThisContext(text, file);
    const atFirst = profiler.stop([{ file, line: 1, column: 1 }], false);
    profiler.start();
    late();
    const later = profiler.stop([{ file, line: 1, column: 1 }], false);
    session.disconnect();
    expect([...atFirst, ...later].filter((script) => script.file === file)).toEqual([
      { file, text },
    ]);
  });

  test('a dependency is named in the file that runs, and inside a bundle in its own', () => {
    write('node_modules/built/index.js', `\n${compiled('index.ts', 'inline').code}`);
    expect(find(write('uses.cjs', "require('built')")).lines).toMatchObject([
      { file: 'node_modules/built/index.js', line: 2, package: 'built' },
    ]);
    write('node_modules/@scope/plain/index.js', SLOW);
    const entryPoints = [write('entry.js', "require('@scope/plain')")];
    const options = { absWorkingDir: folder, bundle: true, sourcemap: true };
    buildSync({ ...options, entryPoints, outfile: 'out/bundle.js' });
    expect(find('out/bundle.js').lines).toMatchObject([
      { file: 'node_modules/@scope/plain/index.js', line: 2, package: '@scope/plain' },
    ]);
  });

  test('a broken one costs only the mapping', () => {
    const name = write('broken.cjs', `${SLOW}//# sourceMappingURL=data:application/json,%7B%`);
    expect(find(name).lines).toMatchObject([{ file: name, line: 2 }]);
  });
});

test('code that is evaluated is not put on the line that evaluates it', () => {
  const [{ file, line }] = find(write('eval.cjs', `\n\n\neval(${JSON.stringify(SLOW)})`)).lines;
  expect([file, line]).toEqual([expect.stringMatching(/^eval at .*eval\.cjs:4/), 2]);
});

test('a callback keeps a path that has brackets in it', () => {
  const name = write('app (1)/a.js', planted('[0].forEach(() => items.shift())'));
  expect(find(name).lines).toMatchObject([{ file: name, line: 2 }]);
});

test('records no value, and keeps paths and source as text', () => {
  const code = `const items = Array(300000).fill('sec' + 'ret'); // <script>\x1b[2J
    for (let step = 0; step < 5000; step++) items.shift('<b>\x1b[2J\u202e');`;
  const name = write('<img src=x>.mjs', code);
  const outputs = ['--html', 'report.html', '--json', 'report.json'];
  const { stderr } = run([CLI, 'find', ...outputs, process.execPath, name]);
  const page = readFileSync(join(folder, 'report.html'), 'utf8');
  expect(page).toContain('&#60;img src=x&#62;.mjs:2');
  expect(page).toContain('&#60;script&#62;');
  expect(page + JSON.stringify(saved())).not.toMatch(/secret/);
  expect(page).not.toMatch(/<img|<script/);
  expect(stderr).toContain('<script> [2J');
});
