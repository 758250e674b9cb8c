#!/usr/bin/env node
import { Command } from 'commander';
import { measure, type Timing } from './measuring/measure.js';
import { withProgress } from './reporting/progress.js';
import { formatTable } from './reporting/table.js';
import { readTrace } from './traces/read-trace.js';
import { UserError } from './user-error.js';
import { workloadsFor } from './workloads/index.js';
import type { Workload } from './workloads/workload.js';

interface Options {
  readonly trace?: string;
  readonly workload?: string;
}

async function main({ trace, workload }: Options): Promise<void> {
  // A faulty file is reported once, before any process is started for it.
  if (trace !== undefined) readTrace(trace);
  const names = workload?.split(',');
  const workloads = workloadsFor(trace).filter(
    ({ name }: Workload): boolean => names?.includes(name) ?? true,
  );
  if (workloads.length === 0) throw new UserError(`no workload is named ${String(workload)}`);

  console.log(`Node ${process.version}. Ratios are speeds: above 1x is faster.\n`);
  for (const [index, next] of workloads.entries()) {
    const status = `[${index + 1}/${workloads.length}] measuring ${next.name}`;
    for (const size of next.sizes.length > 0 ? next.sizes : [0]) {
      const timings = await withProgress(status, (): Promise<Timing[]> =>
        measure(next, size, { traceFile: trace, timeLimit: 2 }),
      );
      console.log(formatTable(next, size, timings));
    }
  }
  if (trace !== undefined) console.log('Every replay ended with the right text.');
}

const program = new Command('growable-bench')
  .description('Measures the growable lists against Array and their peers.')
  .option('--workload <names>', 'run only these workloads, separated by commas')
  .option('--trace <file>', 'replay an editing trace and check the final text');

try {
  await main(program.parse().opts<Options>());
} catch (error: unknown) {
  if (!(error instanceof UserError)) throw error;
  console.error(`growable-bench: ${error.message}`);
  process.exitCode = 1;
}
