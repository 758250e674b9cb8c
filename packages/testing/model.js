// A seeded model test with no dependencies, so that it runs in any engine. The soak script and the
// cross-runtime tests share it.
//
// A step is four random integers, read against the list's length at the time. So any part of a
// sequence is a valid sequence, which is what lets a failure be shrunk.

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

/** Comparing everything costs O(n), so it is done only this often. Results are compared always. */
const STEPS_PER_COMPARISON = 128;

/** Numbers in [0, 1) from a 32-bit counter, scrambled by multiplying and folding. */
export function seededRandom(seed) {
  return () => {
    seed = (seed + 0x9e3779b9) | 0;
    let bits = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Every list on every storage. Plain storage comes up as often as all the typed kinds together. */
export function subjectsOf({ Deque, PaddedArray, GapBuffer, ChunkedList }) {
  const plain = [Deque, PaddedArray, GapBuffer, ChunkedList].map((List) => ({
    name: List.name,
    create: () => new List(),
    item: (n) => n,
  }));
  const typed = [Deque, PaddedArray, GapBuffer].flatMap((List) =>
    TYPED_KINDS.map((Kind) => {
      const cell = new Kind(1);
      const convert = Kind.name.startsWith('Big') ? BigInt : Number;
      const item = (n) => {
        cell[0] = convert(n);
        return cell[0];
      };
      return { name: `${List.name} on ${Kind.name}`, create: () => List.typed(Kind), item };
    }),
  );
  return typed.flatMap((subject, index) => [subject, plain[index % plain.length]]);
}

const spliced = (array, start, end, items) => void array.splice(start, end - start, ...items);

function removedWhere(array, isDoomed) {
  const kept = array.filter((item, index) => !isDoomed(item, index));
  return array.splice(0, Infinity, ...kept).length - kept.length;
}

/** A method, its arguments from a step, and what Array does for it if Array has no such method. */
const ADDING = [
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
];
const REMOVING = [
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
];
const OTHER = [
  ['read', ({ start }) => [start]],
  ['write', ({ start, item }) => [start, item]],
  ['at', ({ start }) => [start]],
  ['slice', ({ start, end }) => [start, end]],
  ['fill', ({ start, end, item }) => [item, start, end]],
  ['copyWithin', ({ start, end, size }) => [size, start, end]],
  ['indexOf', ({ start, item }) => [item, start]],
  ['splice', ({ start, end, items }) => [start, end - start, ...items()]],
  ['replaceRange', ({ start, end, item }) => [start, end, [item]], spliced],
];
const RARE = [
  ['reverse', () => []],
  ['borrow', ({ start, end, item }) => ['splice', start, end - start, item, item]],
  ['shrinkToFit', () => [], () => undefined],
  ['reserve', ({ size }) => [size], () => undefined],
  [
    'rotate',
    ({ start }) => [-start],
    (array, steps) => void array.push(...array.splice(0, -steps)),
  ],
  ['removeWhere', ({ size }) => [(_item, index) => index % 97 === size], removedWhere],
];
const CALLS = [...ADDING, ...REMOVING, ...OTHER, ...RARE];

/** What is no method, and runs alike on a list and on an Array. */
const USES = {
  read: (target, index) => target[index],
  write: (target, index, item) => void (target[index] = item),
  borrow: (target, name, ...args) => Array.prototype[name].apply(target, args),
};

const invoke = (target, method, args) =>
  Object.hasOwn(USES, method) ? USES[method](target, ...args) : target[method](...args);

/** Steps in phases that grow, shrink or hold the list, and edit near a few places or anywhere. */
export function generateSteps(seed, count) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const pick = (calls) => CALLS.indexOf(calls[below(calls.length)]);
  const places = [random(), random()];
  const steps = [];
  while (steps.length < count) {
    const [addShare, largest, isScattered] = [
      0.2 + 0.6 * random(),
      [4, 4, 60, 2500][below(4)],
      random() < 0.3,
    ];
    for (let left = Math.min(below(400), count - steps.length); left > 0; left--) {
      const group =
        random() < 0.005 ? RARE : random() < 0.2 ? OTHER : random() < addShare ? ADDING : REMOVING;
      const place = isScattered ? random() : places[below(2)];
      steps.push([
        pick(group),
        Math.floor(place * 2 ** 20),
        below(random() < 0.05 ? largest : 4),
        below(2 ** 20),
      ]);
    }
  }
  return steps;
}

function areSame(a, b) {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Runs the steps on a list and on an Array. Returns what went wrong first, if anything did. */
export function findFault(subject, steps, onCall) {
  const list = subject.create();
  const array = [];
  for (const [index, [call, place, size, value]] of steps.entries()) {
    const [method, argumentsFor, onArray] = CALLS[call];
    const start = Math.floor((place / 2 ** 20) * (array.length + 1));
    const items = () => Array.from({ length: size }, (_, offset) => subject.item(value + offset));
    const args = argumentsFor({
      start,
      end: Math.min(start + size, array.length),
      size,
      item: subject.item(value),
      items,
    });
    onCall?.(method, args);
    const expected = onArray ? onArray(array, ...args) : invoke(array, method, args);
    try {
      const actual = invoke(list, method, args);
      if (expected === array ? actual !== list : !areSame(actual, expected)) {
        return `${method} gave the wrong result`;
      }
      if (list.length !== array.length) return `${method} left the wrong length`;
      if (list.capacity < list.length || list.capacity > 8 * list.length + 4096) {
        return `${method} left a capacity of ${list.capacity}`;
      }
      const isDue = index % STEPS_PER_COMPARISON === 0 || index === steps.length - 1;
      if (isDue && !areSame(list.toArray(), array)) return 'the items differ';
    } catch (error) {
      return `${method} threw ${error}`;
    }
  }
  return undefined;
}

/** Drops ever smaller stretches of a failing sequence, for as long as it goes on failing. */
export function shrink(subject, steps) {
  for (let stretch = steps.length >> 1; stretch >= 1; stretch >>= 1) {
    for (let at = 0; at < steps.length;) {
      const shorter = steps.toSpliced(at, stretch);
      if (findFault(subject, shorter) === undefined) at += stretch;
      else steps = shorter;
    }
  }
  return steps;
}
