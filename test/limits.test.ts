import { runInChild } from '@growable/testing';

const LIMIT = 2 ** 26;

describe.each(['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList'])('%s', (name) => {
  /** A full list is 512 MB of references, so each heap here has little room to spare. */
  const runWithHeap = (megabytes, body) =>
    runInChild(
      `import { ${name} as List } from 'growable';
       const refusal = (call) => { try { call(); } catch (error) { return String(error); } };
       const report = (...values) => console.log(JSON.stringify(values));
       ${body}`,
      [`--max-old-space-size=${megabytes}`],
    );
  const refused = expect.stringMatching(/^RangeError: .* would pass the limit of 67108864/);

  test('survives an endless iterable', () => {
    const outcome = runWithHeap(
      768,
      `const list = List.of(1, 2);
       const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
       report(refusal(() => list.pushAll(endless)), list);`,
    );
    expect(outcome).toEqual([refused, [1, 2]]);
  });

  test('refuses a known size before it allocates', () => {
    const outcome = runWithHeap(
      64,
      `const list = List.of(1, 2);
       const bytes = new Uint8Array(${LIMIT});
       report(refusal(() => list.pushAll(bytes)), refusal(() => list.resize(${LIMIT + 1}, 0)), list);`,
    );
    expect(outcome).toEqual([refused, refused, [1, 2]]);
  });

  test('fills to the limit and refuses one more', () => {
    const outcome = runWithHeap(
      1536,
      `const list = new List();
       for (let item = 0; item < ${LIMIT}; item++) list.push(item);
       const calls = [() => list.push(0), () => list.unshift(0), () => list.insert(9, 0)];
       report(calls.map(refusal), list.length, list.every((item, index) => item === index));`,
    );
    expect(outcome).toEqual([[refused, refused, refused], LIMIT, true]);
  });
});
