// Sends and receives messages on a stream, such as a socket. Each message is a varint, which gives
// the length of the body, and then the body. Protobuf calls this "delimited".

import type { Writable } from 'node:stream';
import { ByteBuffer } from '@growable/byte-buffer';

/** A peer that announces a longer body is refused, so that it cannot use up our memory. */
const LONGEST_BODY = 2 ** 24;

/** Sends all that `body` holds as one message, and leaves it empty. Returns what `write` does. */
export function send(stream: Writable, body: ByteBuffer): boolean {
  body.prependVarint(body.length);
  // The stream reads these bytes later. After `take`, the buffer never writes to them again.
  return stream.write(body.take(body.length));
}

/**
 * Yields the body of each message, however the stream was cut into reads.
 * @throws RangeError if a length is malformed or too large, or if the stream ends inside a message.
 */
export async function* receive(reads: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const pending = new ByteBuffer();
  for await (const read of reads) {
    pending.append(read);
    for (let header = pending.getVarint(0); header !== undefined; header = pending.getVarint(0)) {
      const { value: length, end: start } = header;
      if (length > LONGEST_BODY) throw new RangeError(`A body of ${length} bytes is too long`);
      if (pending.length < start + length) break;
      yield pending.take(start + length).subarray(start);
    }
  }
  if (pending.length > 0) {
    throw new RangeError(`The stream ends ${pending.length} bytes into a message`);
  }
}
