import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInChild } from '@growable/testing';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bench(...args) {
  const cli = join(__dirname, '../dist/esm/cli.js');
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

test('replays a trace, prints a time, a margin and the ratios, and ends with advice', () => {
  const { status, stdout, stderr } = bench(
    '--trace',
    'a.json',
    '--structure',
    'TextBuffer,denque,Deque',
  );
  expect(status).toBe(0);
  for (const name of ['TextBuffer', 'denque', 'Deque']) {
    expect(stdout).toMatch(
      new RegExp(`${name} +│ +[\\d.,]+ [nµm]s │ +±[\\d.]+% │ +[\\d.,]+x │ +[\\d.,]+x`),
    );
  }
  expect(stdout).toMatch(/\nAdvice: .*\n$/);
  expect(stderr).toContain('measuring editing');
  expect(stdout + stderr).not.toContain('\x1b');
});

test('runs what is picked, cuts off what is too slow, and saves the results', () => {
  const picks = ['--workload', 'fill-drain', '--structure', 'chunkedlist', '--sizes', '500k'];
  const { status, stdout } = bench(...picks, '--time-limit', '1', '--json', 'out.json');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Array +│ +> 2.00 µs │ +cut off/);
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

test('the everyday workload gives a row for each call, then the mean and the worst', () => {
  const picks = ['--workload', 'everyday', '--structure', 'Deque', '--sizes', '10'];
  const { status, stdout } = bench(...picks, '--json', 'calls.json');
  expect(status).toBe(0);
  const { results } = JSON.parse(readFileSync(join(folder, 'calls.json'), 'utf8'));
  const measured = results.flatMap(({ call }) => call.split(/\W+/));
  const methods = Object.getOwnPropertyNames(Array.prototype);
  expect(methods.filter((name) => !measured.includes(name))).toEqual(['length', 'constructor']);

  const speeds = results.map(({ timings: [array, deque] }) => array.mean / deque.mean);
  const shown = (row) => Number(new RegExp(`${row} .* ([\\d.]+)x`).exec(stdout)[1]);
  const mean = speeds.reduce((product, speed) => product * speed) ** (1 / speeds.length);
  expect(shown('mean of all') / mean).toBeCloseTo(1, 1);
  expect(shown('worst of all') / Math.min(...speeds)).toBeCloseTo(1, 1);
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
  expect(stdout).toContain('Compared 3 timings with the earlier run');
  expect(stdout).toMatch(/│ 10 unshifts \(js-sdsl\) +│ +([▲▼]?~?[\d.,]+x|noisy) │\n└[─┴]+┘\n$/);
});

function planned(choices) {
  const planner = pathToFileURL(join(__dirname, '../dist/esm/plan.js'));
  return runInChild(`import { plan } from '${planner}';
    const heats = plan(${JSON.stringify(choices)});
    console.log(JSON.stringify(heats.map((heat) => ({ ...heat, workload: heat.workload.name }))));`);
}

test.each([
  [{ all: true }, [1000]],
  [{ all: true, full: true }, [10, 1000]],
  [{ all: true, structure: ['denque'] }, [10, 1000]],
  [{}, [10, 1000]],
])('a job picked with %j meets a peer at the sizes %j', (choices, sizes) => {
  const heats = planned({ workload: ['job-queue'], sizes: [10, 1000], ...choices });
  const withPeer = heats.filter(({ contestants }) => contestants.includes('denque'));
  expect(withPeer.map(({ size }) => size)).toEqual(sizes);
});

test('with no options it runs the jobs and then reading, in few enough rows for one screen', () => {
  const names = planned({}).map(({ workload }) => workload);
  expect([...new Set(names)].join()).toBe(
    'job-prepend,job-queue,job-insert,job-nearby,get,brackets,for-of',
  );
  expect(names.length).toBeLessThanOrEqual(20);
});

test('each job is answered, and the page opens with a chart of each', () => {
  const jobs = ['--workload', 'job-prepend,job-queue,job-insert,job-nearby', '--sizes', '10,1k'];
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
  expect(bench('--structure', 'segment', '--sizes', '10').stdout).toContain('Other: segment');
});

test('--list names every workload that can be picked', () => {
  const names = bench('--list').stdout.match(/^\S+/gm);
  expect(bench('--workload', '?').stderr).toContain(`choose from ${names.join(', ')}\n`);
});

test.each([
  [['--trace', 'no\nne.json'], 'no ne.json: no such file'],
  [['--workload', 'nope'], 'there is no workload "nope"; choose from job-prepend, job-queue, '],
  [['--structure', 'nope'], 'there is no structure "nope"'],
  [['--workload', 'queue', '--structure', 'TextBuffer'], 'none of those structures'],
  [['--sizes', '10,big'], '"big" is not a whole number'],
  [['--html', 'none/out.html'], 'none/out.html: its folder is missing'],
  [['--trace', 'a.json', '--json', 'a.json'], 'would be overwritten'],
  [['--compare', 'none.json'], 'none.json: no such file'],
  [['--compare', 'a.json'], 'a.json: these are not results that --json saved'],
])('%j fails at once, with one line', (args, message) => {
  const { status, stdout, stderr } = bench(...args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
  expect(stderr).toContain(message);
});
