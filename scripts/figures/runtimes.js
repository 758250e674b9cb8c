// The runtimes that the published figures come from.

import { join } from 'node:path';
import { MODULES } from '../../integration/support.js';

const installed = (path) => join(MODULES, path);

export const RUNTIMES = [
  { name: 'Node 20', folder: 'node20', binary: installed('node-20/bin/node') },
  { name: 'Node 24', folder: 'node24', binary: installed('node-24/bin/node') },
  { name: 'Bun', folder: 'bun', binary: installed('@oven/bun-linux-x64/bin/bun') },
];
