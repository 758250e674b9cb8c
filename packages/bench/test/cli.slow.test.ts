import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cli = join(__dirname, '../dist/esm/cli.js');

function bench(...args) {
  return spawnSync(process.execPath, [cli, '--seconds', '0.01', ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

const txns = [
  {
    patches: [
      [1, 0, 'b😀'],
      [0, 1, ''],
      [2, 0, 'c'],
    ],
  },
];
writeFileSync(
  join(folder, 'a.json'),
  JSON.stringify({ startContent: '😀', endContent: 'b😀c', txns }),
);

test('replays a trace, prints a time and a speed with its range, and ends with advice', () => {
  const { status, stdout, stderr } = bench(
    '--trace',
    'a.json',
    '--structure',
    'TextBuffer,denque,Deque',
  );
  expect(status).toBe(0);
  for (const name of ['TextBuffer', 'denque', 'Deque']) {
    expect(stdout).toMatch(new RegExp(`${name} +│ +[\\d.,]+ [nµm]s │ +[\\d.,]+x \\([\\d.,–]+x\\)`));
  }
  expect(stdout).toMatch(/\nAdvice: .*\n$/);
  expect(stderr).toContain('measuring editing');
  expect(stdout + stderr).not.toContain('\x1b');
});

test('runs what is picked, cuts off what is too slow, and saves the results', () => {
  const picks = ['--workload', 'fill-drain', '--structure', 'chunkedlist', '--sizes', '500k'];
  const { status, stdout } = bench(...picks, '--time-limit', '1', '--json', 'out.json');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Array +│ +> 2.00 µs/);
  const { environment, results } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  expect(environment).toMatchObject({
    runtime: `Node ${process.versions.node}`,
    peers: { denque: '2.1.0' },
  });
  const timings = [
    { contestant: 'Array', cutOff: true },
    { contestant: 'ChunkedList', cutOff: false, bytesPerItem: expect.closeTo(8, -1) },
  ];
  expect(results).toMatchObject([{ workload: 'fill-drain', size: 500_000, timings }]);
});

test('the everyday workload gives a row for each call, and then the mean', () => {
  const picks = ['--workload', 'everyday', '--structure', 'Deque', '--sizes', '10'];
  const { status, stdout } = bench(...picks, '--json', 'calls.json');
  expect(status).toBe(0);
  const { results } = JSON.parse(readFileSync(join(folder, 'calls.json'), 'utf8'));
  const measured = results.flatMap(({ call }) => call.split(/\W+/));
  const methods = Object.getOwnPropertyNames(Array.prototype);
  expect(methods.filter((name) => !measured.includes(name))).toEqual(['length', 'constructor']);
  expect(stdout).toContain('mean of the first 13');
});

test('ends with an overview, and compares with the results that the first release saved', () => {
  const old = join(__dirname, 'results/version-1.json');
  const { status, stdout } = bench(
    '--workload',
    'unshift',
    '--structure',
    'js-sdsl,Deque',
    '--sizes',
    '10',
    '--compare',
    old,
  );
  expect(status).toBe(0);
  expect(stdout).toContain(
    'Compared 3 timings with the earlier run: that run is of version 1, whose method differs',
  );
  expect(stdout).toMatch(/Deque +│ +45.9 ns/);
  expect(stdout).toMatch(/│ 10 unshifts \(js-sdsl\) +│ +(▲|▼|tie )?[\d.,–]+x │\n└[─┴]+┘\n$/);
});

test('the results of version 2 still open', () => {
  const picks = ['--workload', 'queue', '--structure', 'Deque', '--sizes', '100'];
  const { stdout } = bench(...picks, '--compare', join(__dirname, 'results/version-2.json'));
  expect(stdout).toContain('Compared 2 timings');
});

test("a peer's own bug leaves it out of a trace", () => {
  const patches = [
    [0, 0, 'wxy'],
    [2, 3, 'wxy'],
    [1, 2, ''],
  ];
  writeFileSync(
    join(folder, 'b.json'),
    JSON.stringify({ startContent: 'ab', endContent: 'wxy', txns: [{ patches }] }),
  );
  const { status, stdout } = bench(
    '--trace',
    'b.json',
    '--workload',
    'editing',
    '--structure',
    'denque,Deque',
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('denque is left out of editing: ')]);
});

const load = (code, ...args) => {
  writeFileSync(join(folder, 'mine.js'), code);
  return bench('--load', 'mine.js', '--sizes', '100', ...args);
};

test("runs the user's jobs at about their size, on the structures that have the methods", () => {
  const code = `class Fifo {
      items = [];
      get length() { return this.items.length; }
      push(item) { this.items.push(item); }
      shift() { return this.items.shift(); }
    }
    export const structures = { fifo: () => new Fifo() };
    const sized = (list) => { if (list.length < 75 || list.length > 125) throw new Error('astray'); };
    export const jobs = {
      grow: (list, item, random) => (sized(list), random(3) ? list.push(item) : list.shift()),
      drain: (list) => (sized(list), list.splice(1, 1)),
    };`;
  const { status, stdout } = load(code, '--structure', 'fifo,Deque', '--json', 'mine.json');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /fifo is left out of drain: it has no splice.\nA program gains only .*\nFor grow, .*\nFor drain, /,
    ),
  ]);
  expect(stdout.match(/┌/g)).toHaveLength(1);
  const { version, results } = JSON.parse(readFileSync(join(folder, 'mine.json'), 'utf8'));
  const range = { speed: expect.any(Number), low: expect.any(Number), high: expect.any(Number) };
  expect([version, results[0].timings[2]]).toMatchObject([2, { contestant: 'fifo', ...range }]);
});

const contestantsOf = (file) =>
  JSON.parse(readFileSync(join(folder, file), 'utf8')).results.map(({ timings }) =>
    timings.map(({ contestant }) => contestant).join(),
  );

test('a job may call item, and hold any item, beside structures of any name', () => {
  const code = `export const structures = { 64: () => [], constructor: () => [] };
    export const jobs = {
      peek(list, item, random) {
        item.next = [item, BigInt(list.item(random(9)).id)];
        list.push(item);
        list.shift();
      },
      brackets: (list) => list.push(list[0]),
    };`;
  const picks = ['--structure', '64,constructor,MiniDeque,asArray', '--html', 'any.html'];
  const { stdout } = load(code, ...picks, '--json', 'any.json');
  expect(stdout).toContain('MiniDeque is left out of brackets: it has no brackets.');
  expect(contestantsOf('any.json')).toEqual([
    'Array,MiniDeque,asArray,64,constructor',
    'Array,asArray,64,constructor',
  ]);
});

test('each file of a module knows its own place', () => {
  mkdirSync(join(folder, 'lib'));
  writeFileSync(join(folder, 'lib/name.txt'), 'lib');
  writeFileSync(
    join(folder, 'lib/old.cjs'),
    "exports.old = require('fs').readFileSync(__dirname + '/name.txt', 'utf8');",
  );
  const code = `import { readFileSync } from 'node:fs';
    import { old } from './lib/old.cjs';
    const name = old + readFileSync(new URL('lib/name.txt', import.meta.url), 'utf8');
    export const jobs = { [name]: () => {} };`;
  expect(load(code, '--list').stdout).toMatch(/^liblib /);
});

test('Ctrl-C stops a module that never ends', async () => {
  writeFileSync(join(folder, 'endless.js'), 'while (true);');
  const command = spawn(process.execPath, [cli, '--load', 'endless.js'], { cwd: folder });
  setTimeout(() => command.kill('SIGINT'), 2000);
  expect(await once(command, 'exit')).toEqual([130, null]);
}, 15_000);

test.each([
  ['while (true);', 'mine.js: it did not load in 3 s'],
  ['await new Promise(() => {});', 'an await may never settle'],
  ['export const jobs = { a() { while (true); } };', 'Array failed on a: it gave no answer in 3 s'],
])('the module %j is stopped', (code, message) => {
  const { status, stderr } = load(code, '--structure', 'Deque', '--time-limit', '0.3');
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  ['export const jobs = { async a() {} };', 'jobs.a is async or a generator'],
  ['export const jobs = { *a() {} };', 'jobs.a is async or a generator'],
  ['import.meta.url;\n\nthrow new Error("placed");', 'mine.js:3: placed'],
  ['export const jobs = {\n  a( }', 'mine.js:2: '],
  ['\nimport "absent";', 'mine.js:2: Could not resolve "absent"'],
  ['\n\nthrow new Error("early");', 'mine.js:3: early'],
  [Buffer.from('\ufeffexport {};', 'utf16le'), 'mine.js:1: this is UTF-16'],
  ['export const job = {};', 'mine.js: it exports no structures and no jobs'],
  ['export const jobs = { a: 1 };', 'jobs.a is not a function'],
  ['export const structures = { Deque: () => [] };', 'give yours another name'],
  ['export const jobs = {\n  a(list) { list.at(500).id; } };', 'mine.js:2: Array failed on a: '],
  [
    'export const structures = { odd: () => Object.assign([], { unshift: [].push }) };',
    "odd failed on prepend: its items differ from Array's",
  ],
])('the module %j fails with one line', (code, message) => {
  const { status, stderr } = load(code, '--structure', code.includes('odd') ? 'odd' : 'Deque');
  expect([status, stderr.replace(/^\[.*\n/gm, '').split('\n')]).toEqual([
    1,
    [expect.stringContaining(message), ''],
  ]);
});

test('each job is answered, and the page opens with a chart of each', () => {
  const jobs = ['--workload', 'prepend,queue,insert,nearby', '--sizes', '10,1k'];
  const { status, stdout } = bench(...jobs, '--structure', 'GapBuffer', '--html', 'jobs.html');
  expect(status).toBe(0);
  expect(stdout.match(/^To [^,]+/gm)).toEqual([
    'To prepend',
    'To queue',
    'To insert at random',
    'To edit near the last edit',
  ]);
  const [opening] = readFileSync(join(folder, 'jobs.html'), 'utf8').split('<table');
  expect(opening.match(/<svg/g)).toHaveLength(4);
});

test('a structure that is in none of the default workloads runs when it is picked', () => {
  expect(bench('--structure', 'segment', '--sizes', '10').stdout).toMatch(
    /Other:[ │▲▼\w.–\n]+segment/,
  );
});

test('--list names every workload that can be picked', () => {
  const names = bench('--list').stdout.match(/^\S+/gm);
  expect(bench('--workload', '?').stderr).toContain(`choose from ${names.join(', ')}\n`);
});

test.each([
  [['--trace', 'no\nne.json'], 'no ne.json: no such file'],
  [['--workload', 'nope'], 'there is no workload "nope"; choose from prepend, queue, '],
  [['--structure', 'nope'], 'there is no structure "nope"'],
  [['--workload', 'queue', '--structure', 'TextBuffer'], 'none of those structures'],
  [['--sizes', '10,big'], '"big" is not a whole number'],
  [['--html', 'none/out.html'], 'none/out.html: its folder is missing'],
  [['--trace', 'a.json', '--json', 'a.json'], 'would be overwritten'],
  [['--load', 'none.js'], 'none.js: no such file'],
  [['--browser', '--workload', 'window'], 'there is no workload "window"'],
  [['--compare', 'none.json'], 'none.json: no such file'],
  [['--compare', 'a.json'], 'a.json: these are not results that --json saved'],
])('%j fails at once, with one line', (args, message) => {
  const { status, stdout, stderr } = bench(...args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
  expect(stderr).toContain(message);
});
