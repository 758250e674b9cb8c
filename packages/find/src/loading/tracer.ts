// What marked code calls, to link each slow edit to the expression that made its array.

import { types } from 'node:util';
import { LONG, type Place } from '../protocol.js';
import { saveAs } from '../watching/saving.js';
import type { Sighting } from './plan.js';

const { isArray, prototype: ARRAY } = Array;
const { getPrototypeOf, isExtensible } = Object;

/** As a base class, it makes a subclass put its fields on `target`. */
const Onto = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/** A private field shows no more than a `WeakMap`'s entry, and stays fast on millions of arrays. */
class Stamp extends Onto {
  readonly #made: string;

  constructor(array: object, made: string) {
    super(array);
    this.#made = made;
  }

  static on(array: object): string | undefined {
    return #made in array ? array.#made : undefined;
  }
}

const sightings = new Map<string, Sighting>();
const savedWeights = new Map<Sighting, number>();

function isPlainArray(value: unknown): value is unknown[] {
  return !types.isProxy(value) && isArray(value) && getPrototypeOf(value) === ARRAY;
}

export const tracer = {
  /** `made` is a `Place` as JSON. */
  made(value: unknown, made: string): unknown {
    const isNew = isPlainArray(value) && Stamp.on(value) === undefined && isExtensible(value);
    return isNew ? new Stamp(value, made) : value;
  },

  edited(value: unknown, array: number): unknown {
    if (!isArray(value) || value.length < LONG) return value;
    const made = Stamp.on(value);
    const key = `${array} ${made ?? ''}`;
    const sighting = sightings.get(key) ?? {
      array,
      made: made === undefined ? undefined : (JSON.parse(made) as Place),
      weight: 0,
    };
    sightings.set(key, sighting);
    sighting.weight += value.length;
    // It is saved as it goes, since the process may be killed.
    if (sighting.weight >= 2 * (savedWeights.get(sighting) ?? 0)) {
      savedWeights.set(sighting, sighting.weight);
      saveAs('.sightings', [...sightings.values()]);
    }
    return value;
  },
};
