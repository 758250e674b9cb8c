// Bundles the tests with the source, which Stryker has instrumented, into one file that loads fast.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { FOLDERS, ROOT } from '../../scripts/workspace.js';

const MOST_MUTANTS = 10_000;

/** Every test file that runs on the source of the lists. The others could not see a mutant. */
const isOnSource = (path) => !/^(test.built|packages.(bench|examples|find))\b/.test(path);
const isQuickTest = (path) => /(?<!\.slow)\.test\.ts$/.test(path);

/** A mutant stops at the first test that fails, so property tests come late, and the suite last. */
function weightOf(path) {
  const text = readFileSync(path, 'utf8');
  return ['fast-check', 'describeConformance'].findLastIndex((name) => text.includes(name));
}

const tests = ['test', 'packages']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => join(top, path)))
  .filter((path) => isQuickTest(path) && isOnSource(path) && !path.includes('node_modules'))
  .map((path) => ({ path, weight: weightOf(path) }))
  .sort((a, b) => a.weight - b.weight)
  .map(({ path }) => path);

function countHit(_quoted, mutant) {
  if (mutant >= MOST_MUTANTS) {
    throw new Error(`mutant ${mutant} has no counter: raise MOST_MUTANTS`);
  }
  return `hits[${mutant}]++`;
}

/** Writes Stryker's probes inline, which spares a call at each one in hot loops. */
const cheapProbes = {
  name: 'cheap-probes',
  setup({ onLoad }) {
    onLoad({ filter: /packages\/.*\/src\/.*\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(/stryMutAct_\w+\(("\d+")\)/g, '(stryker.activeMutant === $1 && $&)')
        .replace(
          /stryCov_\w+\(("[\d", ]+)\)/g,
          (_call, ids) =>
            `(stryker.activeMutant === undefined && (${ids.replace(/"(\d+)"/g, countHit)}))`,
        ),
    }));
  },
};

await build({
  stdin: {
    contents: ['tools/mutation/jest-globals.js', 'tools/mutation/coverage.js', ...tests]
      .map((path) => `import './${path}';`)
      .join('\n'),
    resolveDir: '.',
  },
  nodePaths: ['tools', ...FOLDERS].map((folder) => join(ROOT, folder, 'node_modules')),
  alias: { '@growable/testing': './packages/testing/suite/index.ts' },
  banner: {
    js: `'use strict';
      const stryker = (globalThis.__stryker__ ??= {});
      const hits = (stryker.hits = new Uint32Array(${MOST_MUTANTS}));`,
  },
  plugins: [cheapProbes],
  bundle: true,
  ignoreAnnotations: true,
  keepNames: true,
  platform: 'node',
  outfile: 'build/mutation-tests.cjs',
});
