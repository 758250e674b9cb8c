// Builds the root package. `npm pack` runs this without installing first, so in a fresh clone it
// fetches the build tools itself.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

// `npm pack` prints the tarball's name for scripts to read, so all else goes to standard error.
const options = { cwd: ROOT, stdio: ['ignore', process.stderr, process.stderr] };

if (!existsSync(join(ROOT, 'node_modules/typescript'))) {
  execSync(
    'npm install --include=dev --ignore-scripts --no-package-lock --no-dry-run --no-audit',
    options,
  );
}
execSync('tsc --project tsconfig.lists.json', options);
execSync('tsc --project packages/find', options);
execSync('rollup --config --silent --environment ROOT_ONLY', options);
