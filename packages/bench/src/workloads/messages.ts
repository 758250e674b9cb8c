import { ByteBuffer } from '@growable/byte-buffer';
import { Writer } from '@jsonjoy.com/buffers/lib/Writer.js';
import { SmartBuffer } from 'smart-buffer';
import { forEachOf, type Trial, type Workload } from './workload.js';

const MESSAGES_PER_RUN = 100;

/** Each goes with four numbers, which makes twenty fields. */
const WORDS = ['id', 'customer-name', 'Zürich', 'a somewhat longer note about the order'];

/** A careful user gives a builder about the room that a message needs. */
const MESSAGE_BYTES = 256;

const HEADER_BYTES = 4;

type Build = (id: number) => Uint8Array;

function bySmartBuffer(message: SmartBuffer, id: number): Uint8Array {
  for (const word of WORDS) {
    message
      .writeUInt8(word.length)
      .writeInt16BE(-id)
      .writeUInt32BE(id * 65_537);
    message.writeDoubleLE(id / 8).writeString(word);
  }
  return message.insertUInt32BE(message.length, 0).toBuffer();
}

/** It cannot prepend, so room is left for the length, which is written last. */
function byWriter(writer: Writer, id: number): Uint8Array {
  writer.u32(0);
  for (const word of WORDS) {
    writer.u8(word.length);
    writer.u16(-id);
    writer.u32(id * 65_537);
    writer.ensureCapacity(8 + 4 * word.length);
    writer.view.setFloat64(writer.x, id / 8, true);
    writer.move(8);
    writer.utf8(word);
  }
  writer.view.setUint32(writer.x0, writer.x - writer.x0 - HEADER_BYTES);
  return writer.flush();
}

function byByteBuffer(message: ByteBuffer, id: number): Uint8Array {
  for (const word of WORDS) {
    message.appendUint8(word.length);
    message.appendInt16(-id);
    message.appendUint32(id * 65_537);
    message.appendFloat64(id / 8, true);
    message.append(word);
  }
  message.prependUint32(message.length);
  return message.subarray();
}

const WITH_NEW: Readonly<Record<string, () => Build>> = {
  'smart-buffer':
    (): Build =>
    (id: number): Uint8Array =>
      bySmartBuffer(new SmartBuffer({ size: MESSAGE_BYTES }), id),
  'jsonjoy Writer':
    (): Build =>
    (id: number): Uint8Array =>
      byWriter(new Writer(2 * MESSAGE_BYTES), id),
  ByteBuffer:
    (): Build =>
    (id: number): Uint8Array =>
      byByteBuffer(new ByteBuffer(), id),
};

const WITH_REUSED: Readonly<Record<string, () => Build>> = {
  'smart-buffer'(): Build {
    const message = new SmartBuffer({ size: MESSAGE_BYTES });
    return (id: number): Uint8Array => bySmartBuffer(message.clear(), id);
  },
  'jsonjoy Writer'(): Build {
    const writer = new Writer();
    return (id: number): Uint8Array => byWriter(writer, id);
  },
  ByteBuffer(): Build {
    const message = new ByteBuffer();
    return (id: number): Uint8Array => {
      message.clear();
      return byByteBuffer(message, id);
    };
  },
};

function building(create: () => Build): Trial {
  const build = create();
  return {
    operations: MESSAGES_PER_RUN,
    run(): Uint8Array {
      for (let id = 1; id < MESSAGES_PER_RUN; id++) build(id);
      return build(MESSAGES_PER_RUN);
    },
    read: (message: Uint8Array): number[] => Array.from(message),
  };
}

export const messages: Workload = {
  name: 'message',
  title: (): string => 'Building a message of 20 numbers and strings, then prepending its length',
  operation: 'message',
  sizes: [],
  contestants: forEachOf(WITH_NEW, building),
};

export const reusedMessages: Workload = {
  ...messages,
  name: 'reused-message',
  title: (): string => 'Building a message of 20 numbers and strings in a builder that is reused',
  contestants: forEachOf(WITH_REUSED, building),
};
