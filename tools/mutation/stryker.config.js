// Mutation testing of the shared code and the structures. It runs from the repository's root.
//
// The Jest tests run under Mocha here. Stryker's Jest runner cannot stop at the first failing test,
// so every mutant would cost all the tests that reach it.

import { fileURLToPath } from 'node:url';

/** Long tests that mostly repeat others. Leaving one out can only lower the score. */
const LEFT_OUT = [
  / on BigInt64Array conforms (?!typed storage|memory that others)/,
  /( on \w+|chunks of \d|full list) conforms (memory follows length while|no end is quadratic|known traps a large|editing an iterable)/,
  /( on \w+|chunks of 8) conforms (reading takes odd|editing every edit in every layout of [56])/,
  /(chunks of \d|in pages) conforms an idle iterator/,
  /a string of 10 MB|from seed [23]/,
  // These two load the source again, which needs Jest itself.
  /a second copy of the package|on Bun, a move/,
];

export default {
  mutate: [
    'packages/{core,list,storage,deque,padded-array,gap-buffer,chunked-list,sorted-list,mini-deque,text-buffer,byte-buffer}/src/**/*.ts',
  ],
  ignorePatterns: ['dist', 'build', 'coverage', 'integration', 'reports', 'tarballs', '.wireit'],
  // Code that runs only as a module loads is mostly constants, and would take half of the time.
  ignoreStatic: true,
  disableTypeChecks: false,
  // Stryker rewrites the file named here. Nothing in the sandbox needs that.
  tsconfigFile: 'none',
  // The script outside the sandbox, which has no node_modules yet when this runs in it.
  buildCommand: 'node ../../tools/mutation/bundle.js',

  plugins: [import.meta.resolve('@stryker-mutator/mocha-runner')],
  testRunner: 'mocha',
  mochaOptions: {
    spec: ['build/mutation-tests.cjs'],
    require: [fileURLToPath(import.meta.resolve('./pick-tests.js'))],
    grep: `^(?!.*(${LEFT_OUT.map(({ source }) => source).join('|')}))`,
  },
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  incrementalFile: 'reports/mutation/incremental.json',
  concurrency: '100%',
  dryRunTimeoutMinutes: 20,

  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
};
