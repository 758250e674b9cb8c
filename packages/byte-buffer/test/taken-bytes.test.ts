// What `take` gives is the caller's for good, and memory is no one else's to lose.

import { once } from 'node:events';
import { Writable } from 'node:stream';
import { ByteBuffer } from '@growable/byte-buffer';
import { detach, range, runInChild, seededRandom } from '@growable/testing';

test('records that a slow stream still holds stay intact', async () => {
  const written = [];
  const stream = new Writable({
    write: (record, _encoding, done) =>
      setImmediate(() => done(void written.push(record.readUInt32BE()))),
  });
  const bytes = new ByteBuffer();
  for (const n of range(2000)) {
    bytes.appendUint32(n);
    stream.write(bytes.take(4));
  }
  await once(stream.end(), 'finish');
  expect(written).toEqual(range(2000));
});

test.each([undefined, 64, 9000])(
  'no later call writes to them, with a capacity of %p',
  (capacity) => {
    const random = seededRandom(1);
    const upTo = (most) => Math.floor(random() * (most + 1));
    const bytes = new ByteBuffer([], { capacity });
    const some = () => new Uint8Array(upTo(2 ** upTo(12))).fill(upTo(255));
    const kept = [];
    const take = (count) => {
      const held = bytes.subarray();
      const taken = bytes.take(count);
      expect([taken.buffer === held.buffer, taken.byteOffset]).toEqual([true, held.byteOffset]);
      kept.push([taken, Buffer.from(taken)]);
    };
    const calls = [
      () => take(upTo(bytes.length)),
      () => take(bytes.length),
      () => bytes.append(some()),
      () => bytes.prepend(some()),
      () => bytes.prependUint32(upTo(1e9)),
      () => bytes.append('text'),
      () => bytes.commit(upTo(bytes.spare(upTo(500)).fill(1).length)),
      () => bytes.reserveFront(upTo(40)),
      () => bytes.subarray().fill(2),
      () => upTo(5) === 0 && bytes.clear(),
      () => upTo(5) === 0 && bytes.shrinkToFit(),
    ];
    range(10_000).forEach(() => calls[upTo(calls.length - 1)]());
    expect(kept.filter(([taken, copy]) => !copy.equals(taken))).toEqual([]);
  },
);

test.each([
  ['parsing', (bytes) => bytes.append(new Uint8Array(44))],
  ['framing', (bytes) => (bytes.append(new Uint8Array(40)), bytes.prependUint32(40))],
])('%s allocates in proportion to the bytes that pass, and seldom', (_name, add) => {
  for (const capacity of [undefined, 100_000]) {
    const bytes = new ByteBuffer([], { capacity });
    const buffers = new Set(range(20_000).map(() => (add(bytes), bytes.take(44).buffer)));
    const allocated = [...buffers].reduce((total, { byteLength }) => total + byteLength, 0);
    expect(allocated).toBeLessThan(3 * 44 * 20_000);
    expect(buffers.size).toBeLessThan(20_000 / 10);
  }
});

test('memory stays bounded on a long stream whose records are dropped', () => {
  const megabytes = runInChild(
    `import { ByteBuffer } from 'growable';
     const [bytes, chunk] = [new ByteBuffer(), new Uint8Array(1460)];
     for (let n = 0; n < 1e6; n++) {
       bytes.append(chunk);
       while (bytes.length >= 1000) bytes.take(1000);
     }
     console.log(process.resourceUsage().maxRSS / 1024);`,
  );
  expect(megabytes).toBeLessThan(400);
});

test.each([
  ['subarray', (bytes) => bytes.subarray()],
  ['take', (bytes) => bytes.take(0)],
  ['spare', (bytes) => bytes.spare(0)],
])("transferring what an empty buffer's %s gives affects no other", (_name, memoryOf) => {
  const older = new ByteBuffer();
  detach(memoryOf(new ByteBuffer()));
  for (const bytes of [older, new ByteBuffer()]) {
    expect(memoryOf(bytes)).toHaveLength(0);
    bytes.append('ok');
    expect(bytes.text()).toBe('ok');
  }
});
