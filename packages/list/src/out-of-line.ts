/**
 * The same function behind a `Proxy`, which V8 never inlines.
 *
 * V8 inlines only so much code into one function, and spends that allowance on rare paths too.
 * With those kept out, `push` and `forEach` stay small enough to be inlined into their callers,
 * and `forEach` can then inline its callback. That is worth up to three times in the benchmarks.
 */
export function outOfLine<Args extends unknown[], Result>(
  operation: (...args: Args) => Result,
): (...args: Args) => Result {
  return new Proxy(operation, {});
}
