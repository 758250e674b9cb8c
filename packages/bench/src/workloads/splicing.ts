/** Well under what the stack takes as arguments. */
const LONGEST_SPREAD = 50_000;

interface Spliceable<T> {
  splice(start: number, deleteCount: number, ...items: T[]): unknown;
}

/** `splice` as a careful user calls it: with no spread for a single item, and none too long. */
export function spliceInto<T>(
  target: Spliceable<T>,
  start: number,
  end: number,
  items: readonly T[],
): void {
  if (items.length === 0) target.splice(start, end - start);
  else if (items.length === 1) target.splice(start, end - start, items[0]);
  else if (items.length <= LONGEST_SPREAD) target.splice(start, end - start, ...items);
  else {
    target.splice(start, end - start);
    for (let done = 0; done < items.length; done += LONGEST_SPREAD) {
      target.splice(start + done, 0, ...items.slice(done, done + LONGEST_SPREAD));
    }
  }
}
