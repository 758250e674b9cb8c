// A step is five random integers, read against the subject's length at the time. So any part of a
// sequence is a valid sequence, which is what lets a failure be shrunk.
//
// A subject has:
//
//     name       for messages
//     open()     the thing to test, and its model
//     item(n)    the item for a whole number
//     calls      four groups of them: adding, removing, other and rare
//     audit      says what is wrong with the thing after a call, if anything is
//     contents   everything that the thing holds, or that its model does
//
// A call is a name, its arguments from a step, and what it does to the model and to the thing. Either
// of the last two may be left out, and is then the method of that name.

const GROUPS = ['adding', 'removing', 'other', 'rare'];
const [ADDING, REMOVING, OTHER, RARE] = GROUPS.keys();

const RANGE = 2 ** 20;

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

/** Steps in phases that grow, shrink or hold the subject, and edit near a few places or anywhere. */
export function generateSteps(seed, count) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const places = [below(RANGE), below(RANGE)];
  const steps = [];
  while (steps.length < count) {
    const addShare = 0.2 + 0.6 * random();
    const largest = [4, 4, 60, 2500][below(4)];
    const isScattered = random() < 0.3;
    for (let left = Math.min(below(400), count - steps.length); left > 0; left--) {
      const group =
        random() < 0.005 ? RARE : random() < 0.2 ? OTHER : random() < addShare ? ADDING : REMOVING;
      const place = isScattered ? below(RANGE) : places[below(2)];
      steps.push([group, below(RANGE), place, below(random() < 0.05 ? largest : 4), below(RANGE)]);
    }
  }
  return steps;
}

const isSequence = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

export function areSame(a, b) {
  if (!isSequence(a) || !isSequence(b)) return Object.is(a, b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** What a model gives for a call that must be refused with a `RangeError`. */
export const REFUSED = Symbol('refused');

function perform(target, name, action, args) {
  const result = action ? action(target, ...args) : target[name](...args);
  return result === target ? 'itself' : result;
}

/** Runs the steps on a subject and on its model. Returns what went wrong first, if anything did. */
export function findFault(subject, steps, onCall) {
  const [tested, model] = subject.open();
  for (const [index, [group, choice, place, size, value]] of steps.entries()) {
    const calls = subject.calls[GROUPS[group]];
    const [name, argumentsFor, onModel, onTested] = calls[choice % calls.length];
    const start = Math.floor((place / RANGE) * (model.length + 1));
    const end = Math.min(start + size, model.length);
    const items = () => Array.from({ length: size }, (_, offset) => subject.item(value + offset));
    const args = argumentsFor({ start, end, size, value, item: subject.item(value), items, model });
    onCall?.(name, args, tested);

    const expected = perform(model, name, onModel, args);
    try {
      if (!areSame(perform(tested, name, onTested, args), expected)) {
        return `${name} gave the wrong result`;
      }
    } catch (error) {
      if (expected !== REFUSED || !(error instanceof RangeError)) return `${name} threw ${error}`;
    }
    if (tested.length !== model.length) return `${name} left the wrong length`;
    const fault = subject.audit?.(tested, model);
    if (fault) return `${name} ${fault}`;
    const isDue = index % STEPS_PER_COMPARISON === 0 || index === steps.length - 1;
    if (isDue && !areSame(subject.contents(tested), subject.contents(model))) {
      return 'the contents differ';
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
