import { PaddedArray } from '@growable/padded-array';
import { ByteBuffer } from '@growable/byte-buffer';
import { seededRandom } from '../random.js';
import { forEachOf, mix, optional, type Trial, type Workload } from './workload.js';

const bl = await optional(import('bl'));
const arrayList = await optional(import('uint8arraylist'));

const STREAM_BYTES = 64 * 2 ** 20;
/** The payload of one TCP segment on Ethernet. */
const CHUNK_BYTES = 1460;
/** A big-endian length. */
const HEADER_BYTES = 4;

type OnRecord = (record: Uint8Array) => void;

/** Takes chunks, and hands each whole record on as one contiguous array. */
type Parser = (onRecord: OnRecord) => (chunk: Buffer) => void;

/** Hands on the whole records in `bytes`, and returns how many bytes they took. */
function parseRecords(bytes: Uint8Array, onRecord: OnRecord): number {
  let at = 0;
  while (at + HEADER_BYTES <= bytes.length) {
    const length = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
    const end = at + HEADER_BYTES + length;
    if (end > bytes.length) break;
    onRecord(bytes.subarray(at + HEADER_BYTES, end));
    at = end;
  }
  return at;
}

function paddedParser(capacity: number): Parser {
  return (onRecord: OnRecord): ((chunk: Buffer) => void) => {
    const list = PaddedArray.typed(Uint8Array, [], { capacity });
    return (chunk: Buffer): void => {
      list.pushAll(chunk);
      list.removeRange(0, parseRecords(list.subarray(), onRecord));
    };
  };
}

const PARSERS: Readonly<Record<string, Parser>> = {
  // Chunks are gathered until a record is whole, so that none is copied again for each arrival.
  'Buffer.concat'(onRecord: OnRecord): (chunk: Buffer) => void {
    let chunks: Buffer[] = [];
    let held = 0;
    let needed = HEADER_BYTES;
    return (chunk: Buffer): void => {
      chunks.push(chunk);
      held += chunk.length;
      if (held < needed) return;
      const bytes = chunks.length === 1 ? chunk : Buffer.concat(chunks, held);
      const rest = bytes.subarray(parseRecords(bytes, onRecord));
      held = rest.length;
      chunks = held === 0 ? [] : [rest];
      needed = HEADER_BYTES + (held < HEADER_BYTES ? 0 : rest.readUInt32BE(0));
    };
  },

  ...(bl && {
    bl(onRecord: OnRecord): (chunk: Buffer) => void {
      const list = new bl.BufferList();
      return (chunk: Buffer): void => {
        list.append(chunk);
        while (list.length >= HEADER_BYTES) {
          const end = HEADER_BYTES + list.readUInt32BE(0);
          if (end > list.length) break;
          onRecord(list.slice(HEADER_BYTES, end));
          list.consume(end);
        }
      };
    },
  }),

  ...(arrayList && {
    uint8arraylist(onRecord: OnRecord): (chunk: Buffer) => void {
      const list = new arrayList.Uint8ArrayList<ArrayBufferLike>();
      return (chunk: Buffer): void => {
        list.append(chunk);
        while (list.length >= HEADER_BYTES) {
          const end = HEADER_BYTES + list.getUint32(0);
          if (end > list.length) break;
          onRecord(list.subarray(HEADER_BYTES, end));
          list.consume(end);
        }
      };
    },
  }),

  ByteBuffer(onRecord: OnRecord): (chunk: Buffer) => void {
    const bytes = new ByteBuffer();
    return (chunk: Buffer): void => {
      bytes.append(chunk);
      while (bytes.length >= HEADER_BYTES) {
        const end = HEADER_BYTES + bytes.getUint32(0);
        if (end > bytes.length) break;
        onRecord(bytes.subarray(HEADER_BYTES, end));
        bytes.take(end);
      }
    };
  },

  // With room reserved, as the manual advises for streams, and without.
  'PaddedArray.typed': paddedParser(2 ** 16),
  'PaddedArray.typed (no reserve)': paddedParser(0),
};

/** Records of 16 bytes to 16 KB, with as many in each doubling of size, cut into chunks. */
function makeChunks(): Buffer[] {
  const random = seededRandom(1);
  const stream = Buffer.alloc(STREAM_BYTES, 'the payload of a record');
  for (let at = 0; at + HEADER_BYTES <= STREAM_BYTES;) {
    const length = Math.floor(2 ** (4 + 10 * random()));
    at = stream.writeUInt32BE(length, at) + length;
  }
  return Array.from(
    { length: Math.ceil(STREAM_BYTES / CHUNK_BYTES) },
    (_: unknown, index: number): Buffer =>
      stream.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES),
  );
}

export const records: Workload = {
  name: 'records',
  title: (): string => '64 MB in 1,460-byte chunks, parsed as length-prefixed records',
  operation: 'chunk',
  sizes: [],
  contestants: forEachOf(PARSERS, (parser: Parser): Trial => {
    const chunks = makeChunks();
    return {
      operations: chunks.length,
      run(): number {
        let checksum = 0;
        const receive = parser((record: Uint8Array): void => {
          checksum = mix(checksum, record[0] + record[record.length - 1], record.length);
        });
        for (const chunk of chunks) receive(chunk);
        return checksum;
      },
    };
  }),
};
