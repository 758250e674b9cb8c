// The runtimes that the published figures come from, and how each is measured.

import { join } from 'node:path';
import { MODULES } from '../../integration/support.js';

const installed = (path) => join(MODULES, path);

/** `seconds` is the benchmark's `--seconds`. Node 24 is slow to reach its top compiler. */
export const RUNTIMES = [
  { name: 'Node 20', folder: 'node20', binary: installed('node-20/bin/node'), seconds: 0.12 },
  { name: 'Node 24', folder: 'node24', binary: installed('node-24/bin/node'), seconds: 0.2 },
  { name: 'Bun', folder: 'bun', binary: installed('@oven/bun-linux-x64/bin/bun'), seconds: 0.12 },
];
