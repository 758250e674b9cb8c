// The ten number types of a `DataView`. An integer of up to 32 bits is written by shifts. Any other
// number, and any that is read, passes through one small view, so a buffer needs no view of its own.

import { describe, rangeError, typeError } from '@growable/core';

type TypeName = `${'Int' | 'Uint'}${8 | 16 | 32}` | `Float${32 | 64}` | `Big${'Int' | 'Uint'}64`;

type ValueOf<Name> = Name extends `Big${string}` ? bigint : number;

/**
 * `getUint32(index, littleEndian?)` and the nine like it read a number, as on a `DataView`. O(1).
 * @throws RangeError unless `index` is an integer and the number lies inside the buffer.
 */
type Getters = {
  [Name in TypeName as `get${Name}`]: (index: number, littleEndian?: boolean) => ValueOf<Name>;
};

/**
 * `setUint32(index, value, littleEndian?)` and the nine like it overwrite a number. O(1).
 * @throws RangeError as the getters do, or if an integer does not fit its type.
 * @throws TypeError unless `value` is a number, or for the two big types a BigInt.
 */
type Setters = {
  [Name in TypeName as `set${Name}`]: (
    index: number,
    value: ValueOf<Name>,
    littleEndian?: boolean,
  ) => void;
};

/**
 * `appendUint32(value, littleEndian?)`, `prependUint32` and those like them add a number at an
 * end. Amortised O(1).
 * @throws RangeError past the limit, or if an integer does not fit its type.
 * @throws TypeError unless `value` is a number, or for the two big types a BigInt, or if a second
 * number follows it. For a type of two bytes or more, 0 and 1 count as flags.
 */
type Adders = {
  [Name in TypeName as `${'append' | 'prepend'}${Name}`]: (
    value: ValueOf<Name>,
    littleEndian?: boolean,
  ) => void;
};

/** A `ByteBuffer`'s forty methods for numbers. They are big-endian unless told otherwise. */
export type NumberMethods = Getters & Setters & Adders;

export interface NumberType {
  readonly name: TypeName;
  readonly size: number;
  /** The integers that fit. A float has no range. */
  readonly range: readonly [least: number | bigint, most: number | bigint] | undefined;
  /** Reads the number at the start of `STAGE`. */
  get(littleEndian: boolean | undefined): number | bigint;
}

/** The bytes of the number in passing. */
export const STAGE: Uint8Array = /* @__PURE__ */ new Uint8Array(8);

const view = /* @__PURE__ */ new DataView(STAGE.buffer);

// Each has a function of its own, in which the engine turns the view's method into one instruction.
// prettier-ignore
export const NUMBER_TYPES: readonly NumberType[] = [
  { name: 'Int8', size: 1, range: [-0x80, 0x7f],
    get: (): number => view.getInt8(0) },
  { name: 'Uint8', size: 1, range: [0, 0xff],
    get: (): number => view.getUint8(0) },
  { name: 'Int16', size: 2, range: [-0x8000, 0x7fff],
    get: (little?: boolean): number => view.getInt16(0, little) },
  { name: 'Uint16', size: 2, range: [0, 0xffff],
    get: (little?: boolean): number => view.getUint16(0, little) },
  { name: 'Int32', size: 4, range: [-0x8000_0000, 0x7fff_ffff],
    get: (little?: boolean): number => view.getInt32(0, little) },
  { name: 'Uint32', size: 4, range: [0, 0xffff_ffff],
    get: (little?: boolean): number => view.getUint32(0, little) },
  { name: 'Float32', size: 4, range: undefined,
    get: (little?: boolean): number => view.getFloat32(0, little) },
  { name: 'Float64', size: 8, range: undefined,
    get: (little?: boolean): number => view.getFloat64(0, little) },
  { name: 'BigInt64', size: 8, range: [-0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn],
    get: (little?: boolean): bigint => view.getBigInt64(0, little) },
  { name: 'BigUint64', size: 8, range: [0n, 0xffff_ffff_ffff_ffffn],
    get: (little?: boolean): bigint => view.getBigUint64(0, little) },
];

/** Throws unless `value` is a number of this type. */
export function checkNumber(owner: object, method: string, type: NumberType, value: unknown): void {
  if (!fits(type, value)) throw numberError(owner, method, type, value);
}

function fits({ size, range }: NumberType, value: unknown): boolean {
  if (range === undefined) return typeof value === 'number';
  // The comparisons are apart, since one that has met a BigInt is slow on numbers.
  if (size === 8) return typeof value === 'bigint' && value >= range[0] && value <= range[1];
  return Number.isInteger(value) && (value as number) >= range[0] && (value as number) <= range[1];
}

function numberError(
  owner: object,
  method: string,
  { size, range }: NumberType,
  value: unknown,
): Error {
  const isBig = range !== undefined && size === 8;
  return range !== undefined && typeof value === (isBig ? 'bigint' : 'number')
    ? rangeError(owner, method, `${describe(value)} is not an integer in ${range.join('..')}`)
    : typeError(owner, method, `${describe(value)} is not a ${isBig ? 'BigInt' : 'number'}`);
}

/** Writes a number that has been checked, from `slot` on. */
export function writeNumber(
  memory: Uint8Array,
  slot: number,
  { size, range }: NumberType,
  value: number | bigint,
  littleEndian: boolean | undefined,
): void {
  if (range === undefined || typeof value === 'bigint') {
    stage(size, value, littleEndian);
    for (let at = 0; at < size; at++) memory[slot + at] = STAGE[at];
  } else {
    for (let at = 0; at < size; at++) {
      memory[slot + (littleEndian ? at : size - 1 - at)] = value >> (8 * at);
    }
  }
}

function stage(size: number, value: number | bigint, littleEndian: boolean | undefined): void {
  if (typeof value === 'bigint') view.setBigUint64(0, value, littleEndian);
  else if (size === 4) view.setFloat32(0, value, littleEndian);
  else view.setFloat64(0, value, littleEndian);
}
