import { ByteBuffer } from '@growable/padded-array';
import { SmartBuffer } from 'smart-buffer';
import { forEachOf, type Trial, type Workload } from './workload.js';

const MESSAGES_PER_RUN = 100;

/** Each goes with four numbers, which makes twenty fields. */
const WORDS = ['id', 'customer-name', 'Zürich', 'a somewhat longer note about the order'];

type Build = (id: number) => Uint8Array;

const BUILDERS: Readonly<Record<string, Build>> = {
  'smart-buffer'(id: number): Uint8Array {
    const message = new SmartBuffer();
    for (const word of WORDS) {
      message
        .writeUInt8(word.length)
        .writeInt16BE(-id)
        .writeUInt32BE(id * 65_537);
      message.writeDoubleLE(id / 8).writeString(word);
    }
    return message.insertUInt32BE(message.length, 0).toBuffer();
  },
  ByteBuffer(id: number): Uint8Array {
    const message = new ByteBuffer();
    for (const word of WORDS) {
      message.appendUint8(word.length);
      message.appendInt16(-id);
      message.appendUint32(id * 65_537);
      message.appendFloat64(id / 8, true);
      message.append(word);
    }
    message.prependUint32(message.length);
    return message.subarray();
  },
};

export const messages: Workload = {
  name: 'message',
  title: (): string => 'Building a message of 20 numbers and strings, then prepending its length',
  operation: 'message',
  sizes: [],
  contestants: forEachOf(BUILDERS, (build: Build): Trial => ({
    operations: MESSAGES_PER_RUN,
    run(): Uint8Array {
      for (let id = 1; id < MESSAGES_PER_RUN; id++) build(id);
      return build(MESSAGES_PER_RUN);
    },
    read: (message: Uint8Array): number[] => Array.from(message),
  })),
};
