import { ByteBuffer } from '@growable/byte-buffer';
import type { Writer } from '@jsonjoy.com/buffers/lib/Writer.js';
import type { SmartBuffer } from 'smart-buffer';
import { forEachOf, optional, type Trial, type Workload } from './workload.js';

const smart = await optional(import('smart-buffer'));
const jsonjoy = await optional(import('@jsonjoy.com/buffers/lib/Writer.js'));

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

const BUILDERS: Readonly<Record<string, () => Build>> = {
  ...(smart && {
    'smart-buffer'(): Build {
      const message = new smart.SmartBuffer({ size: MESSAGE_BYTES });
      return (id: number): Uint8Array => bySmartBuffer(message.clear(), id);
    },
  }),
  ...(jsonjoy && {
    'jsonjoy Writer'(): Build {
      const writer = new jsonjoy.Writer();
      return (id: number): Uint8Array => byWriter(writer, id);
    },
  }),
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
  title: (): string => 'Building a message of 20 numbers and strings in a builder that is reused',
  operation: 'message',
  sizes: [],
  contestants: forEachOf(BUILDERS, building),
};
