import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PROGRAMS, runProgram, stockProject, swappedProject } from './programs/programs.js';
import { run } from './support.js';

/** Prints how many items the built lists of either module format were asked to shift. */
const COUNT_SHIFTS = `
  import { createRequire } from 'node:module';
  import * as esm from 'growable';
  let shifts = 0;
  for (const { Deque, ChunkedList } of [esm, createRequire(process.cwd() + '/')('growable')]) {
    for (const { prototype } of [Deque, ChunkedList]) {
      const { shift } = prototype;
      prototype.shift = function () { shifts++; return shift.call(this); };
    }
  }
  process.argv = ['', '', '100', '1'];
  await import('./main.js');
  console.log(shifts);`;

for (const program of PROGRAMS) {
  test(`${program.name} gives the same output with its queue swapped for a ${program.List}`, async () => {
    const [stock, swapped] = [stockProject(program), swappedProject(program)];
    for (const size of [3, 5000]) {
      const [expected, actual] = [await runProgram(stock, size), await runProgram(swapped, size)];
      assert.deepEqual([actual.items, actual.digest], [size, expected.digest]);
    }
    const printed = await run(
      swapped,
      process.execPath,
      '--input-type=module',
      '--eval',
      COUNT_SHIFTS,
    );
    assert.ok(Number(printed.split('\n').at(-1)) >= 99, `the list was not used: ${printed}`);
  });
}
