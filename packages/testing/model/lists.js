// Lists, with an Array as the model.

export const TYPED_KINDS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

const spliced = (array, start, end, items) => void array.splice(start, end - start, ...items);

function removedWhere(array, isDoomed) {
  const kept = array.filter((item, index) => !isDoomed(item, index));
  return array.splice(0, Infinity, ...kept).length - kept.length;
}

/** A use that is no method, and runs alike on a list and on an Array. */
const use = (name, argumentsFor, action) => [name, argumentsFor, action, action];

export const CALLS = {
  adding: [
    ['push', ({ item }) => [item]],
    ['unshift', ({ item }) => [item]],
    [
      'insert',
      ({ start, item }) => [start, item],
      (array, start, item) => spliced(array, start, start, [item]),
    ],
    ['pushAll', ({ items }) => [items()], (array, items) => void array.push(...items)],
    ['unshiftAll', ({ items }) => [items()], (array, items) => void array.unshift(...items)],
    [
      'insertAll',
      ({ start, items }) => [start, items()],
      (array, start, items) => spliced(array, start, start, items),
    ],
  ],
  removing: [
    ['pop', () => []],
    ['shift', () => []],
    ['splice', ({ start }) => [start, 1]],
    [
      'removeRange',
      ({ start, end }) => [start, end],
      (array, start, end) => spliced(array, start, end, []),
    ],
    [
      'removeRange',
      ({ start, end }) => [0, end - start],
      (array, start, end) => spliced(array, start, end, []),
    ],
    ['splice', ({ start, end }) => (start === end ? [0, 0] : [start - end])],
  ],
  other: [
    use(
      'read brackets',
      ({ start }) => [start],
      (list, index) => list[index],
    ),
    use(
      'write brackets',
      ({ start, item }) => [start, item],
      (list, index, item) => (list[index] = item),
    ),
    use(
      'cut length',
      ({ start, end }) => [end - start],
      (list, count) => (list.length -= count),
    ),
    ['at', ({ start }) => [start]],
    ['slice', ({ start, end }) => [start, end]],
    ['fill', ({ start, end, item }) => [item, start, end]],
    ['copyWithin', ({ start, end, size }) => [size, start, end]],
    ['indexOf', ({ start, item }) => [item, start]],
    ['splice', ({ start, end, items }) => [start, end - start, ...items()]],
    ['replaceRange', ({ start, end, item }) => [start, end, [item]], spliced],
  ],
  rare: [
    ['reverse', () => []],
    use(
      'borrow splice',
      ({ start, end, item }) => [start, end - start, item, item],
      (list, ...args) => Array.prototype.splice.apply(list, args),
    ),
    [
      'rotate',
      ({ start }) => [-start],
      (array, steps) => void array.push(...array.splice(0, -steps)),
    ],
    ['removeWhere', ({ size }) => [(_item, index) => index % 97 === size], removedWhere],
    ['shrinkToFit', () => [], () => undefined],
    ['reserve', ({ size }) => [size], () => undefined],
  ],
};

function listSubject(name, create, item) {
  return {
    name,
    create,
    open: () => [create(), []],
    item,
    calls: CALLS,
    audit: ({ length, capacity }) =>
      (capacity < length || capacity > 8 * length + 4096) && `left a capacity of ${capacity}`,
    contents: (list) => list.slice(),
  };
}

export function plainSubject(List) {
  return listSubject(List.name, (options) => new List(undefined, options), Number);
}

export function typedSubject(List, Kind) {
  const cell = new Kind(1);
  const convert = Kind.name.startsWith('Big') ? BigInt : Number;
  const item = (n) => {
    cell[0] = convert(n);
    return cell[0];
  };
  return listSubject(
    `${List.name} on ${Kind.name}`,
    (options) => List.typed(Kind, [], options),
    item,
  );
}

/** It starts in pages, and gets neither of the calls that would make it one ring again. */
export function pagedSubject(Deque) {
  const rare = CALLS.rare.filter(([name]) => name !== 'shrinkToFit' && name !== 'reserve');
  function open() {
    const both = [new Deque(), []];
    for (const list of both) for (let n = 0; n < 3000; n++) list.push(n);
    return both;
  }
  return { ...plainSubject(Deque), name: 'Deque in pages', open, calls: { ...CALLS, rare } };
}
