// Takes every measurement that the manual publishes. One whose file is there already is kept.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PROGRAMS, stockProject } from '../../integration/programs/programs.js';
import { ROOT } from '../workspace.js';
import { RUNTIMES } from './runtimes.js';

const BENCH = join(ROOT, 'packages/bench/dist/esm/cli.js');
const TIME_PROGRAMS = join(ROOT, 'integration/programs/time.js');

/** Ours that are made for editing, and the peers that do best on the generated sessions. */
const EDITORS = 'GapBuffer,ChunkedList,TextBuffer,jumprope,CodeMirror Text';

export const nameOfTrace = (path) => basename(path).split('.')[0];

export function measure(results, traces) {
  for (const [index, { folder, binary, seconds }] of RUNTIMES.entries()) {
    mkdirSync(join(results, folder), { recursive: true });
    function save(name, argumentsFor, cwd) {
      const file = join(results, folder, `${name}.json`);
      if (!existsSync(file)) execFileSync(binary, argumentsFor(file), { cwd, stdio: 'inherit' });
    }
    const bench = (name, ...args) =>
      save(name, (file) => [BENCH, ...args, '--seconds', seconds, '--json', file]);

    bench('all', '--all', '--time-limit', 2.5);
    for (const trace of traces) {
      bench(`trace-${nameOfTrace(trace)}`, '--trace', trace, '--structure', EDITORS);
    }
    save('programs', (file) => [TIME_PROGRAMS, file]);
    if (index > 0) continue;

    bench('sweep', '--workload', 'unshift,scattered', '--full');
    const program = [binary, 'main.js', 100_000, 1];
    save(
      'find',
      (file) => [BENCH, 'find', '--json', file, '--', ...program],
      stockProject(PROGRAMS[0]),
    );
  }
}
