// Mutation testing of `list` and the four structures. It runs from the repository's root.
//
// The Jest tests run under Mocha here. Stryker's Jest runner cannot stop at the first failing test,
// so every mutant would cost all the tests that reach it.

/** Long tests that mostly repeat others. Leaving one out can only lower the score. */
const LEFT_OUT = [
  / on (?!Uint8Array|BigInt64Array)\w+ conforms/,
  /( on \w+|chunks of \d) conforms (memory follows length while|no end is quadratic|known traps a large)/,
  /a short queue stays small/,
  /a string of 10 MB/,
];

export default {
  mutate: ['packages/{list,deque,padded-array,gap-buffer,chunked-list}/src/**/*.ts'],
  ignorePatterns: ['dist', 'build', 'coverage', 'integration', 'reports', 'tarballs'],
  disableTypeChecks: false,
  // Stryker rewrites the file named here. Nothing in the sandbox needs that.
  tsconfigFile: 'none',
  // The script outside the sandbox, which has no node_modules yet when this runs in it.
  buildCommand: 'node ../../tools/mutation/bundle.js',

  plugins: [import.meta.resolve('@stryker-mutator/mocha-runner')],
  testRunner: 'mocha',
  mochaOptions: {
    spec: ['build/mutation-tests.cjs'],
    grep: `^(?!.*(${LEFT_OUT.map(({ source }) => source).join('|')}))`,
  },
  // A new process for each mutant, so that what one leaves in shared state cannot kill the next.
  maxTestRunnerReuse: 1,
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  concurrency: '100%',
  dryRunTimeoutMinutes: 20,
  // Of the first run's time, which counting coverage makes about three times a mutant's.
  timeoutFactor: 0.7,
  timeoutMS: 8000,

  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
