// Globals in browsers, Node, Deno and Bun, but not part of the language's own library.
declare class TextEncoder {
  encode(text: string): Uint8Array;
}
declare class TextDecoder {
  constructor(encoding: string, options: { ignoreBOM: boolean });
  decode(bytes: Uint8Array): string;
}

/** Up to this many code units, a loop is done before the host's encoder has allocated its result. */
export const SHORT_TEXT = 256;

export const MOST_BYTES_PER_UNIT = 3;

/** Room for the bytes of any short text. */
export const ENCODED: Uint8Array = /* @__PURE__ */ new Uint8Array(MOST_BYTES_PER_UNIT * SHORT_TEXT);

const REPLACEMENT = 0xfffd;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** A lone surrogate becomes U+FFFD. */
export function encode(text: string): Uint8Array {
  return (encoder ??= new TextEncoder()).encode(text);
}

/** `encode` of a short text into `target`, from `slot` on. It gives the slot after the last byte. */
export function encodeShort(text: string, target: Uint8Array, slot: number): number {
  for (let index = 0; index < text.length; index++) {
    let point = text.charCodeAt(index);
    if (point < 0x80) {
      target[slot++] = point;
      continue;
    }
    point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    else if (point >= 0xd800 && point <= 0xdfff) point = REPLACEMENT;
    // The first byte begins with a one for each byte in all, and each that follows has six bits.
    let following = point < 0x800 ? 1 : point <= 0xffff ? 2 : 3;
    target[slot++] = (0xff80 >> following) | (point >> (6 * following));
    while (following-- > 0) target[slot++] = 0x80 | ((point >> (6 * following)) & 0x3f);
  }
  return slot;
}

/** A byte-order mark is kept, and what is not UTF-8 becomes U+FFFD. */
export function decode(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}
