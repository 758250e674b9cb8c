import { bufferLayouts, range } from '@growable/testing';

/** Every head and gap position in a small buffer, then every two places for a split gap. */
export function gapLayouts(create, filler = 0) {
  const touch = (list, index) => {
    list.insert(index, filler);
    list.removeAt(index);
    return list;
  };
  return (items) => {
    const gaps = range(items.length + 1);
    const whole = bufferLayouts(
      create,
      filler,
    )(items).flatMap((build) => gaps.map((gap) => () => touch(build(), gap)));
    const split = gaps.flatMap((parked) =>
      gaps.map((gap) => () => {
        const list = touch(create(items, { capacity: items.length + 4 }), parked);
        // A list this short never jumps far enough to split its gap by itself.
        list.$park(gap - parked);
        return touch(list, gap);
      }),
    );
    return [...whole, ...split];
  };
}
