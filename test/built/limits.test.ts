import { runInChild } from '@growable/testing';

const LIMIT = 2 ** 26;

/** A full list is 512 MB of references, so each heap here has little room to spare. */
const runWithHeap = (megabytes, body) =>
  runInChild(
    `import * as growable from 'growable';
     const refusal = (call) => { try { call(); } catch (error) { return String(error); } };
     const report = (...values) => console.log(JSON.stringify(values));
     ${body}`,
    [`--max-old-space-size=${megabytes}`],
  );
const refusedAt = (limit) =>
  expect.stringMatching(new RegExp(`^RangeError: .* would pass the limit of ${limit}$`));
const refused = refusedAt(LIMIT);

describe.each(['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList'])('%s', (name) => {
  const run = (megabytes, body) => runWithHeap(megabytes, `const List = growable.${name}; ${body}`);

  test('refuses a known size before it allocates', () => {
    const outcome = run(
      64,
      `const list = List.of(1, 2);
       const bytes = new Uint8Array(${LIMIT});
       report(refusal(() => list.pushAll(bytes)), refusal(() => list.resize(${LIMIT + 1}, 0)), list);`,
    );
    expect(outcome).toEqual([refused, refused, [1, 2]]);
  });

  test('fills to the limit and refuses one more', () => {
    const outcome = run(
      1536,
      `const list = new List();
       for (let item = 0; item < ${LIMIT}; item++) list.push(item);
       const calls = [() => list.push(0), () => list.unshift(0), () => list.insert(9, 0)];
       report(calls.map(refusal), list.length, list.every((item, index) => item === index));`,
    );
    expect(outcome).toEqual([[refused, refused, refused], LIMIT, true]);
  });
});

test('MiniDeque fills to the limit and refuses one more, in gigabytes', () => {
  const outcome = runWithHeap(
    2048,
    `const queue = new growable.MiniDeque();
     for (let item = 1; item < 2 ** 25; item++) queue.push(item);
     report(refusal(() => queue.unshift(0)), queue.length, queue.at(0), queue.at(-1));`,
  );
  expect(outcome).toEqual([expect.stringContaining('limit of 2^25'), 2 ** 25 - 1, 1, 2 ** 25 - 1]);
});

// All the lists read their input by the same code.
test('a list survives an endless iterable', () => {
  const outcome = runWithHeap(
    768,
    `const list = growable.Deque.of(1, 2);
       const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
       report(refusal(() => list.pushAll(endless)), list);`,
  );
  expect(outcome).toEqual([refused, [1, 2]]);
});

test('a result of unknown size is refused when it reaches the limit, in gigabytes', () => {
  const outcome = runWithHeap(
    2048,
    `const view = growable.repeated([0], ${LIMIT + 1});
     const block = Array(2 ** 16).fill(0);
     const calls = [() => view.filter(() => true), () => view.flat(), () => view.flatMap(() => block)];
     report(...calls.map(refusal));`,
  );
  const named = (method) => expect.stringContaining(`.${method}: ${LIMIT + 1} items would pass`);
  expect(outcome).toEqual(['filter', 'flat', 'flatMap'].map(named));
});

describe('typed storage, in gigabytes:', () => {
  const TYPED_LIMIT = 2 ** 30;
  // 1,024 blocks of a million bytes. Each differs from its neighbours, so one out of place shows.
  const BLOCKS = `
    const SIZE = 2 ** 20;
    const pattern = Buffer.alloc(SIZE + 1024, Uint8Array.from({ length: 251 }, (_, n) => n));
    const blocks = Array.from({ length: 1024 }, (_, n) => pattern.subarray(n, n + SIZE));`;
  const thriceRefused = Array(3).fill(refusedAt(TYPED_LIMIT));

  test.each(['Deque', 'PaddedArray', 'GapBuffer'])('%s fills and refuses one more', (name) => {
    const outcome = runWithHeap(
      64,
      `${BLOCKS}
       const list = growable.${name}.typed(Uint8Array);
       for (const block of blocks.slice(1, -1)) list.pushAll(block);
       for (const byte of blocks.at(-1)) list.push(byte);
       list.unshiftAll(blocks[0]);
       const calls = [() => list.push(0), () => list.unshift(0), () => list.insert(9, 0)];
       const isWhole = (block, n) => block.equals(list.toTypedArray(n * SIZE, (n + 1) * SIZE));
       report(calls.map(refusal), list.length, blocks.every(isWhole));`,
    );
    expect(outcome).toEqual([thriceRefused, TYPED_LIMIT, true]);
  });

  test('TextBuffer fills and refuses one more', () => {
    const outcome = runWithHeap(
      64,
      `${BLOCKS}
       const text = new growable.TextBuffer();
       for (const block of blocks) text.insert(text.length, block.toString('latin1'));
       const calls = [0, 9, text.length].map((index) => () => text.insert(index, 'x'));
       // Making strings is slow, so this reads the end of each block.
       const isInPlace = (block, n) =>
         block.toString('latin1', SIZE - 50000) === text.slice((n + 1) * SIZE - 50000, (n + 1) * SIZE);
       report(calls.map(refusal), text.length, blocks.every(isInPlace));`,
    );
    expect(outcome).toEqual([thriceRefused, TYPED_LIMIT, true]);
  });
});

test("a text longer than the engine's strings is refused before its gigabytes are read", () => {
  const outcome = runWithHeap(
    64,
    `const text = new growable.TextBuffer();
     const block = 'x'.repeat(2 ** 20);
     for (let n = 0; n < 512; n++) text.insert(text.length, block);
     const bytes = new growable.ByteBuffer([], { capacity: 2 ** 29 });
     bytes.commit(bytes.spare(2 ** 29).length);
     // A short read is judged by its own length, however far in it lies.
     text.slice(-2);
     const reads = [() => String(text), () => text.slice(1), () => text.line(0), () => bytes.text()];
     report(...[...reads, () => JSON.stringify(text), () => String(bytes)].map(refusal));`,
  );
  const tooLong = (method) =>
    expect.stringMatching(`^RangeError: \\w+Buffer\\.${method}: .* engine's strings`);
  expect(outcome).toEqual(
    ['toString', 'slice', 'line', 'text', 'toString', 'toString'].map(tooLong),
  );
});

test('large arrays are built without concat, whose slow path aborts the process', () => {
  const outcome = runWithHeap(
    1536,
    `({})[Symbol.isConcatSpreadable] = true;
     const SIZE = 30_000_000;
     const list = new growable.ChunkedList();
     for (let item = 0; item < SIZE; item++) list.push(item);
     list.shrinkToFit();
     report(list.get(SIZE - 1), list.toSpliced(1, 1)[1], list.concat(7)[SIZE]);`,
  );
  expect(outcome).toEqual([29_999_999, 2, 7]);
});

test('so is a buffer too long for `new Array`', () => {
  const outcome = runWithHeap(
    1024,
    `({})[Symbol.isConcatSpreadable] = true;
     const list = growable.PaddedArray.of(1);
     list.resize(2 ** 25 + 1, 7);
     report(list.length, list.at(0), list.at(-1));`,
  );
  expect(outcome).toEqual([2 ** 25 + 1, 1, 7]);
});
