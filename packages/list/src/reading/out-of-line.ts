/**
 * The same function behind a `Proxy`, which V8 never inlines.
 *
 * A loop can inline its callback only if the loop is itself inlined into its caller, and V8 does
 * that only while it is small. With its rare paths inlined it is not, and the forEach and reduce
 * benchmarks take three times as long.
 */
export function outOfLine<Args extends unknown[], Result>(
  operation: (...args: Args) => Result,
): (...args: Args) => Result {
  return new Proxy(operation, {});
}
