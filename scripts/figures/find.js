// What `growable find` says of htmlparser2, and what it costs with a trial and without.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, stockProject } from '../../integration/programs/programs.js';
import { run } from '../../integration/support.js';
import { ROOT } from '../workspace.js';

const TAGS = 100_000;
const TURNS = 5;

async function find(project, flags, ...args) {
  const [tool, file] = [join(ROOT, 'dist/find/growable.js'), join(project, 'found.json')];
  await run(project, 'node', tool, 'find', '--json', file, ...flags, '--', 'node', ...args);
  return JSON.parse(readFileSync(file, 'utf8'));
}

async function wallTime(action) {
  const began = performance.now();
  const result = await action();
  return [performance.now() - began, result];
}

/** In milliseconds: the command alone, the command as it is watched, all of `find`, and one `--try`. */
async function costOn(name, project, ...args) {
  const turns = [];
  for (let turn = 0; turn < TURNS; turn++) {
    const [alone] = await wallTime(() => run(project, 'node', ...args));
    const [whole, { milliseconds }] = await wallTime(() => find(project, [], ...args));
    turns.push([alone, milliseconds, whole]);
  }
  const [alone, watched, whole] = [0, 1, 2].map((at) => median(turns.map((turn) => turn[at])));
  const [tried] = await wallTime(() => find(project, ['--try'], ...args));
  return { name, alone, watched, whole, tried };
}

export async function measureFind() {
  const parser = stockProject({ name: 'htmlparser2' });
  const { verdict, advice } = await find(parser, ['--try'], 'main.js', TAGS, 1);
  const [{ changes, caution }] = advice;

  const [rxjs, mutex] = ['rxjs', 'async-mutex'].map((name) => stockProject({ name }));
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--project', ROOT];
  const costs = [
    await costOn('rxjs, one queue of 100,000', rxjs, 'main.js', 100_000, 2),
    await costOn('rxjs, 20,000 queues of 100', rxjs, 'main.js', 100, 20_000),
    await costOn('async-mutex, one queue of 40,000', mutex, 'main.js', 40_000, 1),
    await costOn('tsc on this repository', rxjs, ...tsc),
  ];
  return { tags: TAGS, verdict, changes, caution, costs };
}
