// Two things that shorten a full run.
//
// - Each test has its own time limit. Stryker has one for all the tests of a mutant together, so an
//   endless loop would cost as much as running every one of them.
// - A process serves many mutants, though one may leave shared state broken for the next. So a
//   failure counts only if the test then passes with the mutant switched off. If it does not, the
//   process ends, and Stryker tries that mutant again in a new one.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';

/** Each test's time in the first run, which has no mutant. It lies in Stryker's sandbox. */
const TIMES_FILE = 'build/test-times.json';

const limitFor = (milliseconds) => Math.ceil(1500 + 4 * milliseconds);

const { __stryker__: stryker, after } = globalThis;
const times = existsSync(TIMES_FILE) ? JSON.parse(readFileSync(TIMES_FILE, 'utf8')) : [];
const mutantsMet = new Set();
let testCount = 0;

after(() => stryker.activeMutant === undefined && writeFileSync(TIMES_FILE, JSON.stringify(times)));

// Only `vm` can stop code that never yields.
const context = createContext({});
const call = new Script('body()');

function runWithin(timeout, body) {
  context.body = body;
  return call.runInContext(context, { timeout });
}

export function guarded(body) {
  const number = testCount++;
  return async () => {
    const mutant = stryker.activeMutant;
    if (mutant === undefined) {
      const began = performance.now();
      await body();
      times[number] = performance.now() - began;
      return;
    }
    mutantsMet.add(mutant);
    const limit = limitFor(times[number]);
    try {
      await runWithin(limit, body);
    } catch (failure) {
      if (mutantsMet.size > 1) await confirmHealthy(limit, body);
      throw failure;
    }
  };
}

async function confirmHealthy(limit, body) {
  stryker.activeMutant = 'none';
  try {
    await runWithin(limit, body);
  } catch {
    process.exit(1);
  }
}
