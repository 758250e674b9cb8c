// Bundles the tests with the source, which Stryker has instrumented, into one file that loads fast.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { FOLDERS, ROOT } from '../../scripts/workspace.js';

/** A mutant meets the first test that fails, so the quick files come first. */
const TESTS = [
  'test/statics',
  'test/subclasses',
  'packages/deque/test/window',
  'packages/deque/test/pages',
  'packages/padded-array/test/contiguous',
  'packages/chunked-list/test/chunks',
  'packages/list/test/own-list',
  'packages/deque/test/deque',
  'packages/padded-array/test/padded-array',
  'packages/gap-buffer/test/gap-buffer',
  'packages/gap-buffer/test/text-buffer',
  'packages/gap-buffer/test/lines',
  'packages/padded-array/test/byte-buffer',
  'packages/chunked-list/test/chunked-list',
  'packages/deque/test/typed',
  'packages/padded-array/test/typed',
  'packages/gap-buffer/test/typed',
  'packages/views/test/as-array',
  'packages/views/test/views',
  'packages/algorithms/test/algorithms',
];

/** Guards Stryker's probes with an inline test, which spares a call at each one in hot loops. */
const cheapProbes = {
  name: 'cheap-probes',
  setup({ onLoad }) {
    onLoad({ filter: /packages\/.*\/src\/.*\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(/stryMutAct_\w+\(("\d+")\)/g, '(stryker.activeMutant === $1 && $&)')
        .replace(/stryCov_\w+\("[\d", ]+\)/g, '(stryker.activeMutant === undefined && $&)'),
    }));
  },
};

await build({
  stdin: {
    contents: ['tools/mutation/jest-globals.js', ...TESTS.map((name) => `${name}.test.ts`)]
      .map((path) => `import './${path}';`)
      .join('\n'),
    resolveDir: '.',
  },
  nodePaths: ['tools', ...FOLDERS].map((folder) => join(ROOT, folder, 'node_modules')),
  alias: { '@growable/testing': './packages/testing/suite/index.ts' },
  banner: { js: "'use strict'; const stryker = (globalThis.__stryker__ ??= {});" },
  plugins: [cheapProbes],
  bundle: true,
  ignoreAnnotations: true,
  keepNames: true,
  platform: 'node',
  outfile: 'build/mutation-tests.cjs',
});
