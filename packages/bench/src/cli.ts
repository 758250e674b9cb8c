#!/usr/bin/env node
import { printable, UserError } from '@growable/report';
import { find } from '@growable/find';
import { parseOptions } from './options.js';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException): never =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

try {
  // pnpm and npm pass on the `--` that people put before a script's own options.
  const args = process.argv.slice(process.argv[2] === '--' ? 3 : 2);
  if (args[0] === 'find') process.exitCode = await find(args.slice(1), 'growable-bench find');
  // The peers take half a second to load, which `find` need not wait for.
  else await (await import('./benchmark.js')).benchmark(parseOptions(args));
} catch (error: unknown) {
  if (!(error instanceof UserError)) throw error;
  console.error(`growable-bench: ${printable(error.message)}`);
  process.exitCode = 1;
}
