// The ten number types of a `DataView`. A number passes through one small view on its way in or
// out, so a buffer needs no view of its own.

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
 * @throws TypeError unless `value` is a number, or for the two big types a BigInt.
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
  readonly range?: readonly [least: number | bigint, most: number | bigint];
  /** Reads or writes the number at the start of `STAGE`. */
  get(littleEndian: boolean | undefined): number | bigint;
  set(value: never, littleEndian: boolean | undefined): void;
}

/** The bytes of the number in passing. */
export const STAGE: Uint8Array = /* @__PURE__ */ new Uint8Array(8);

const view = /* @__PURE__ */ new DataView(STAGE.buffer);

// Each has functions of its own, in which the engine turns the view's method into one instruction.
/* eslint-disable @typescript-eslint/no-confusing-void-expression -- one line for each */
// prettier-ignore
export const NUMBER_TYPES: readonly NumberType[] = [
  { name: 'Int8', size: 1, range: [-0x80, 0x7f],
    get: (): number => view.getInt8(0),
    set: (value: number): void => view.setInt8(0, value) },
  { name: 'Uint8', size: 1, range: [0, 0xff],
    get: (): number => view.getUint8(0),
    set: (value: number): void => view.setUint8(0, value) },
  { name: 'Int16', size: 2, range: [-0x8000, 0x7fff],
    get: (little?: boolean): number => view.getInt16(0, little),
    set: (value: number, little?: boolean): void => view.setInt16(0, value, little) },
  { name: 'Uint16', size: 2, range: [0, 0xffff],
    get: (little?: boolean): number => view.getUint16(0, little),
    set: (value: number, little?: boolean): void => view.setUint16(0, value, little) },
  { name: 'Int32', size: 4, range: [-0x8000_0000, 0x7fff_ffff],
    get: (little?: boolean): number => view.getInt32(0, little),
    set: (value: number, little?: boolean): void => view.setInt32(0, value, little) },
  { name: 'Uint32', size: 4, range: [0, 0xffff_ffff],
    get: (little?: boolean): number => view.getUint32(0, little),
    set: (value: number, little?: boolean): void => view.setUint32(0, value, little) },
  { name: 'Float32', size: 4,
    get: (little?: boolean): number => view.getFloat32(0, little),
    set: (value: number, little?: boolean): void => view.setFloat32(0, value, little) },
  { name: 'Float64', size: 8,
    get: (little?: boolean): number => view.getFloat64(0, little),
    set: (value: number, little?: boolean): void => view.setFloat64(0, value, little) },
  { name: 'BigInt64', size: 8, range: [-0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn],
    get: (little?: boolean): bigint => view.getBigInt64(0, little),
    set: (value: bigint, little?: boolean): void => view.setBigInt64(0, value, little) },
  { name: 'BigUint64', size: 8, range: [0n, 0xffff_ffff_ffff_ffffn],
    get: (little?: boolean): bigint => view.getBigUint64(0, little),
    set: (value: bigint, little?: boolean): void => view.setBigUint64(0, value, little) },
];
/* eslint-enable @typescript-eslint/no-confusing-void-expression */

/** Puts a number's bytes in `STAGE`, or throws if it is not one of this type. */
export function stageNumber(
  owner: object,
  method: string,
  type: NumberType,
  value: unknown,
  littleEndian: boolean | undefined,
): void {
  const { range } = type;
  const isBig = range !== undefined && type.size === 8;
  if (isBig ? typeof value !== 'bigint' : typeof value !== 'number') {
    throw typeError(owner, method, `${describe(value)} is not a ${isBig ? 'BigInt' : 'number'}`);
  }
  type.set(value as never, littleEndian);
  // An integer fits if it comes back as it went in.
  if (range !== undefined && type.get(littleEndian) !== value) {
    throw rangeError(owner, method, `${describe(value)} is not an integer in ${range.join('..')}`);
  }
}
