// Real packages, each with the one line that makes its queue, and a program that fills the queue.

import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/workspace.js';
import { emptyProject, MODULES, run } from '../support.js';

/** `reads` matches, in each file, the reads of the queue by brackets: the array, and then the index. */
export const PROGRAMS = [
  {
    name: 'rxjs',
    file: 'dist/cjs/internal/operators/mergeInternals.js',
    variable: 'var buffer',
    List: 'Deque',
  },
  {
    name: 'async-mutex',
    file: 'lib/Semaphore.js',
    variable: 'this._queue',
    List: 'Deque',
    reads: { 'lib/Semaphore.js': /(this\._queue|\ba)\[(0|i)\]/g },
  },
  { name: 'async-lock', file: 'lib/index.js', variable: 'self.queues[key]', List: 'Deque' },
  // A priority queue: it bisects, and splices in the middle.
  {
    name: 'p-queue',
    file: 'dist/priority-queue.js',
    variable: '#queue',
    List: 'ChunkedList',
    reads: {
      'dist/priority-queue.js': /(#queue)\[(.+?)\]/g,
      'dist/lower-bound.js': /(array)\[(it)\]/g,
    },
  },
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

/** The same, swapped as the manual says: a list at each `variable = []`, and `item` for brackets. */
export function swappedProject(program) {
  const { name, file, variable, List, reads = {} } = program;
  const project = stockProject(program);
  const folder = join(project, 'node_modules', name);
  const edit = (path, from, to, ending = '') => {
    const stock = readFileSync(join(folder, path), 'utf8');
    const edited = stock.replaceAll(from, to);
    if (edited === stock) throw new Error(`${name}/${path} has no ${from}`);
    writeFileSync(join(folder, path), edited + ending);
  };
  const subpath = `growable/${List.replace(/\B(?=[A-Z])/, '-').toLowerCase()}`;
  const loading =
    manifestIn(folder).type === 'module'
      ? `import { ${List} } from '${subpath}';`
      : `const { ${List} } = require('${subpath}');`;
  edit(file, `${variable} = [];`, `${variable} = new ${List}();`, `\n${loading}`);
  for (const [path, read] of Object.entries(reads)) edit(path, read, '$1.item($2)');
  return project;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs a project's program `rounds` times with `size` items waiting, after untimed rounds of 100 items. */
export async function runProgram(project, size, rounds = 1, warmUps = 0) {
  return JSON.parse(await run(project, process.execPath, 'main.js', size, rounds, warmUps));
}
