import { Command, InvalidArgumentError, Option } from 'commander';
import type { Choices } from './plan.js';

/** Each contestant builds a list this long of objects, and all must fit in memory at once. */
const LARGEST_SIZE = 10_000_000;

const SUFFIXES: Readonly<Record<string, number>> = { '': 1, k: 1000, m: 1_000_000 };

export interface Options extends Choices {
  readonly list?: boolean;
  readonly browser?: boolean;
  readonly json?: string;
  readonly html?: string;
  readonly compare?: string;
  readonly seconds: number;
  readonly timeLimit?: number;
}

function parseNames(text: string, earlier: string[] = []): string[] {
  return earlier.concat(text.split(',').map((name: string): string => name.trim()));
}

function parseSizes(text: string): number[] {
  const sizes = parseNames(text).map((size: string): number => {
    const match = /^([\d.e]+)([km]?)$/.exec(size.toLowerCase());
    const value = match === null ? NaN : Number(match[1]) * SUFFIXES[match[2]];
    if (Number.isInteger(value) && value >= 1 && value <= LARGEST_SIZE) return value;
    throw new InvalidArgumentError(
      `"${size}" is not a whole number from 1 to 10M; write sizes as in 10,5k,1M.`,
    );
  });
  return [...new Set(sizes)].sort((a: number, b: number): number => a - b);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= 3600) return seconds;
  throw new InvalidArgumentError('It must be a number of seconds above 0 and at most 3600.');
}

const exclusive = (flags: string, help: string, ...others: string[]): Option =>
  new Option(flags, help).conflicts(others);

export function parseOptions(args: readonly string[]): Options {
  return new Command('growable-bench')
    .description('Measures the growable lists against Array and its peers, and says which fits.')
    .option('--list', 'name the workloads and their contestants, and run nothing')
    .option('--workload <names>', 'run only these workloads, separated by commas', parseNames)
    .option('--structure <names>', 'run only these contestants and the baseline', parseNames)
    .option('--sizes <sizes>', 'run at these sizes, as in 10,5k,1M', parseSizes)
    .option('--all', 'run every workload, not just those of the default run')
    .option('--full', 'run every workload at each power of ten from 10 to 1M')
    .addOption(exclusive('--trace <file>', 'replay a log or an editing trace', 'sizes', 'full'))
    .addOption(exclusive('--load <file>', "run your module's structures and jobs", 'trace'))
    .addOption(exclusive('--browser', 'run the jobs in a browser, at a printed address', 'trace'))
    .option('--json <file>', 'save the results as JSON')
    .option('--html <file>', 'save the results as one offline page with charts')
    .option('--compare <file>', 'say what got faster or slower since these results were saved')
    .option('--seconds <seconds>', 'warm up and time each contestant this long', parseSeconds, 0.06)
    .option(
      '--time-limit <seconds>',
      'cut off a contestant whose one run takes longer (default: 2, or 5 for a trace)',
      parseSeconds,
    )
    .addHelpText(
      'after',
      '\nTo find the slow array in your own program:\n  npx --no growable find -- node app.js',
    )
    .parse(args, { from: 'user' })
    .opts<Options>();
}
