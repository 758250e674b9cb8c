import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { estimate } from '../src/measuring/statistics.js';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bench(...args) {
  const cli = join(__dirname, '../dist/esm/cli.js');
  return spawnSync(process.execPath, [cli, ...args], { cwd: folder, encoding: 'utf8' });
}

test('replays a trace, and prints a time, a margin and the ratios', () => {
  const txns = [
    {
      patches: [
        [1, 0, 'b😀'],
        [0, 1, ''],
      ],
    },
  ];
  writeFileSync(
    join(folder, 'a.json'),
    JSON.stringify({ startContent: '😀', endContent: 'b😀', txns }),
  );
  const { status, stdout, stderr } = bench('--trace', 'a.json');
  expect(status).toBe(0);
  expect(stdout).toMatch(/GapBuffer +│ +[\d.]+ [nµ]s │ +±[\d.]+% │ +[\d.]+x │ +[\d.]+x/);
  expect(stderr).toContain('measuring editing');
});

test('a failure is one line and a non-zero exit', () => {
  expect(bench('--trace', 'none.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'growable-bench: none.json: no such file\n',
  });
});

test('the margin is the 95% confidence interval of the mean', () => {
  const { mean, margin } = estimate([9, 10, 11]);
  expect(mean).toBe(10);
  expect(margin).toBeCloseTo(4.3 / Math.sqrt(3) / 10);
});

test('one stall does not move the mean', () => {
  expect(estimate([10, 9, 10, 11, 5000]).mean).toBeCloseTo(31 / 3);
});
