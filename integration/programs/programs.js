// Real packages, each with the one line that makes its queue, and a program that fills the queue.

import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/workspace.js';
import { emptyProject, MODULES, run } from '../support.js';

export const PROGRAMS = [
  {
    name: 'rxjs',
    file: 'dist/cjs/internal/operators/mergeInternals.js',
    variable: 'var buffer',
    List: 'Deque',
  },
  { name: 'async-mutex', file: 'lib/Semaphore.js', variable: 'this._queue', List: 'Deque' },
  { name: 'async-lock', file: 'lib/index.js', variable: 'self.queues[key]', List: 'Deque' },
  // A priority queue: it bisects with brackets, and splices in the middle.
  { name: 'p-queue', file: 'dist/priority-queue.js', variable: '#queue', List: 'ChunkedList' },
];

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const versionOf = ({ name }) => manifestIn(join(MODULES, name)).version;

/** A temporary project with the program as `main.js`, and a copy of its package and of `others`. */
export function stockProject({ name, others = [] }) {
  const read = (file) => readFileSync(new URL(file, import.meta.url));
  const project = emptyProject(
    { type: 'module' },
    { 'main.js': read(`${name}.js`), 'timed.js': read('timed.js') },
  );
  const modules = join(project, 'node_modules');
  const links = new Map([['growable', ROOT]]);
  for (const each of [name, ...others]) {
    const installed = realpathSync(join(MODULES, each));
    cpSync(installed, join(modules, each), { recursive: true });
    for (const needed of Object.keys(manifestIn(installed).dependencies ?? {})) {
      links.set(needed, join(dirname(installed), needed));
    }
  }
  for (const [needed, target] of links) {
    mkdirSync(dirname(join(modules, needed)), { recursive: true });
    symlinkSync(target, join(modules, needed));
  }
  return project;
}

/** The same, with the package's first `variable = []` changed to make a list. */
export function swappedProject(program) {
  const { name, file, variable, List } = program;
  const project = stockProject(program);
  const folder = join(project, 'node_modules', name);
  const stock = readFileSync(join(folder, file), 'utf8');
  const line = `${variable} = [];`;
  if (!stock.includes(line)) throw new Error(`${name}/${file} has no line "${line}"`);
  const swapped =
    manifestIn(folder).type === 'module'
      ? `${stock.replace(line, `${variable} = new ${List}();`)}\nimport { ${List} } from 'growable';`
      : `${stock.replace(line, `${variable} = new ${List}();`)}\nconst { ${List} } = require('growable');`;
  writeFileSync(join(folder, file), swapped);
  return project;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs a project's program `rounds` times with `size` items waiting. */
export async function runProgram(project, size, rounds = 1) {
  return JSON.parse(await run(project, process.execPath, 'main.js', size, rounds));
}
