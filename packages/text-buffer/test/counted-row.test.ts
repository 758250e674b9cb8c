import { range, same, seededRandom } from '@growable/testing';
import { CountedRow } from '../src/counted-row.js';

test('agrees with an Array while groups are cut, joined and emptied', () => {
  const random = seededRandom(1);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const parts = [];
  const row = new CountedRow([[]]);
  let mostGroups = 0;
  for (const step of range(600)) {
    const index = upTo(Math.max(parts.length - 1, 0));
    const removed = upTo(Math.min(parts.length - index, 2 ** upTo(9)));
    const added = range(1 + upTo(2 ** upTo(9))).map(() => ({ length: upTo(3) }));
    parts.splice(index, removed, ...added);
    row.splice(index, removed, added);
    const grown = upTo(parts.length - 1);
    parts[grown].length += 2;
    row.resized(grown, 2);
    mostGroups = Math.max(mostGroups, row.groups.length);

    const starts = [0];
    for (const { length } of parts) starts.push(starts.at(-1) + length);
    same([row.count, row.total], [parts.length, starts.at(-1)], step);
    for (const at of [0, upTo(parts.length - 1), parts.length - 1]) {
      same([row.at(at) === parts[at], row.before(at + 1)], [true, starts[at + 1]], step);
    }
    for (const total of [0, upTo(row.total), row.total]) {
      same(
        row.indexPassing(total),
        starts.findLastIndex((start) => start <= total),
        step,
      );
    }
  }
  expect(mostGroups).toBeGreaterThan(5);
});
