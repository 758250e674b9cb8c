import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { ByteBuffer } from '@growable/byte-buffer';
import { range, seededRandom } from '@growable/testing';
import protobuf from 'protobufjs/minimal';
import { receive, send } from '../src/framing.js';

/** Lengths whose varints take one, two and three bytes. Each body differs from its neighbours. */
const BODIES = range(20_000).map((index) =>
  Buffer.alloc(index % 5000 === 1 ? 20_000 : index % 100 === 0 ? 200 : index % 20, `${index};`),
);

async function bodiesOf(reads) {
  const bodies = [];
  for await (const body of receive(reads)) bodies.push(body);
  return bodies;
}

/** A socket joins and splits writes as it likes, so each read is cut again, to be sure. */
async function* cutUp(socket, nextSize) {
  for await (const read of socket) {
    for (let start = 0; start < read.length;) yield read.subarray(start, (start += nextSize()));
  }
}

const random = seededRandom(1);

test.each([
  ['as they come', () => Infinity],
  ['into single bytes', () => 1],
  ['at random', () => 1 + Math.floor(300 * random())],
])('20,000 messages cross a socket, with the reads cut %s', async (_how, nextSize) => {
  const server = createServer((socket) => {
    // Corked, the socket reads no message until all are built, as when the network is slow.
    socket.cork();
    const message = new ByteBuffer();
    for (const body of BODIES) {
      message.append(body);
      send(socket, message);
    }
    socket.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const bodies = await bodiesOf(cutUp(connect(server.address().port, '127.0.0.1'), nextSize));
    expect(bodies.length).toBe(BODIES.length);
    expect(BODIES.findIndex((body, index) => !body.equals(bodies[index]))).toBe(-1);
  } finally {
    server.close();
  }
});

test('protobufjs reads a message as delimited bytes', () => {
  const stream = new PassThrough();
  send(stream, new ByteBuffer(BODIES[100]));
  expect(BODIES[100].equals(protobuf.Reader.create(stream.read()).bytes())).toBe(true);
});

test.each([
  [[3, 1, 2], 'The stream ends 3 bytes into a message'],
  [[0x80], 'The stream ends 1 bytes into a message'],
  [[0x80, 0x80, 0x80, 0x10], 'A body of 33554432 bytes is too long'],
])('refuses the stream %j', async (bytes, message) => {
  await expect(bodiesOf(Readable.from([Buffer.from(bytes)]))).rejects.toThrow(message);
});
