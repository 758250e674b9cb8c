// Builds the root package. `npm pack` runs this without installing first, so in a fresh clone it
// fetches the build tools itself.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

// `npm pack` prints the tarball's name for scripts to read, so all else goes to standard error.
const options = { cwd: ROOT, stdio: ['ignore', process.stderr, process.stderr] };

const isInstalled = (name) => existsSync(join(ROOT, 'node_modules', name));

if (isInstalled('wireit')) {
  // In the workspace, this is the one build that the other scripts then find up to date.
  execSync('npm run --silent build', options);
} else {
  const flags = '--include=dev --ignore-scripts --no-package-lock --no-dry-run --no-audit';
  if (!isInstalled('typescript')) execSync(`npm install ${flags}`, options);
  execSync('tsc --project tsconfig.lists.json', options);
  execSync('tsc --project packages/find', options);
  execSync('rollup --config --silent --environment ROOT_ONLY', options);
}
