#!/usr/bin/env node
import { constants } from 'node:os';
import { printable, UserError } from '@growable/report';
import { benchmark } from './benchmark.js';
import { parseOptions } from './options.js';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException): never =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

// Through `exit`, which stops the contestants and removes the temporary files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, (): never => process.exit(128 + constants.signals[signal]));
}

try {
  // pnpm and npm pass on the `--` that people put before a script's own options.
  const args = process.argv.slice(process.argv[2] === '--' ? 3 : 2);
  await benchmark(parseOptions(args));
} catch (error: unknown) {
  if (!(error instanceof UserError)) throw error;
  console.error(`growable-bench: ${printable(error.message)}`);
  process.exitCode = 1;
}
// The user's module may have left a timer running.
process.stdout.write('', (): never => process.exit());
