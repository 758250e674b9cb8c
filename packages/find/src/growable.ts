#!/usr/bin/env node
// The root package's command.

import { find } from './find.js';

const USAGE =
  'Usage: growable find [--try] [--patch FILE] [--json FILE] [--html FILE] -- <command...>';

const [subcommand, ...args] = process.argv.slice(2);
if (subcommand === 'find') {
  process.exitCode = await find(args);
} else if (['--help', '-h', 'help'].includes(subcommand)) {
  console.log(USAGE);
} else {
  console.error(USAGE);
  process.exitCode = 1;
}
