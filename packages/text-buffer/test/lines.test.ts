import { TextBuffer } from '@growable/text-buffer';
import { range, same, seededRandom } from '@growable/testing';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** Compares what both say about the indexes `places`, and about the lines that they are in. */
function agree(buffer, text, places) {
  const oracle = TextDocument.create('', '', 0, text);
  same(buffer.lineCount, oracle.lineCount);
  for (const index of places) {
    const { line, character } = oracle.positionAt(index);
    same({ ...buffer.positionAt(index) }, { line, character }, index);
    const whole = { start: { line, character: 0 }, end: { line, character: Infinity } };
    same(buffer.line(line), oracle.getText(whole), line);
    for (const position of [
      { line, character },
      { line: line - 1, character: character + 2 },
      { line: line + 1, character: character - 1 },
      { line: line + 2, character: 1 },
      whole.end,
    ]) {
      same(buffer.offsetAt(position), oracle.offsetAt(position), position);
    }
  }
}

test("agrees with the protocol's own document, through edits that split and join \\r\\n", () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\r\n', '😀'), maxLength: 12 });
  const step = fc.tuple(fc.nat(), fc.nat(3), text);
  const property = fc.property(text, fc.array(step, { size: 'medium' }), (model, steps) => {
    const buffer = new TextBuffer(model);
    for (const [place, count, added] of steps) {
      const start = place % (model.length + 1);
      const end = Math.min(start + count, model.length);
      buffer.replace(start, end, added);
      model = model.slice(0, start) + added + model.slice(end);
      agree(buffer, model, [-Infinity, Infinity, ...range(7, start - 3)]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([1, 2, 3])('and does so at every boundary between chunks, from seed %i', (seed) => {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const units = ['\r', '\n', 'a', 'b', '\ud83d', '\ude00'].slice(0, 2 * seed);
  const make = (count) =>
    range(count)
      .map(() => units[below(units.length)])
      .join('');
  const size = () => (random() < 0.06 ? below(20_000) : below(3));
  let model = make(30_000) + 'x'.repeat(20_000);
  const buffer = new TextBuffer(model);
  const { row } = buffer.$derived;
  const boundaries = () => range(row.chunks.count + 1).map((chunk) => row.startOf(chunk));

  for (let step = 0; step < 150; step++) {
    const near = boundaries()[below(row.chunks.count + 1)] + below(5) - 2;
    const start = Math.min(Math.max(near, 0), model.length);
    const [end, added] = [Math.min(start + size(), model.length), make(size())];
    buffer.replace(start, end, added);
    model = model.slice(0, start) + added + model.slice(end);

    agree(
      buffer,
      model,
      [start, ...boundaries()].flatMap((index) => range(3, index - 1)),
    );
    for (const index of boundaries()) {
      const sought = model.slice(Math.max(index - below(20), 0), index + below(20));
      const from = index + below(400) - 200;
      for (const method of ['indexOf', 'lastIndexOf']) {
        same(buffer[method](sought, from), model[method](sought, from));
      }
    }
    same(buffer.toString() === model, true);
  }
});

test.each([
  ['line', [2], RangeError, 'line 2 is outside 0..1'],
  ['line', ['0'], RangeError, 'line "0" is not an integer in 0..1'],
  ['positionAt', [1.5], RangeError, 'index 1.5 is not an integer'],
  ['positionAt', ['1'], TypeError, 'index "1" is not a number'],
  ['offsetAt', [null], TypeError, 'null is not a position'],
  ['offsetAt', [{ line: 0 }], TypeError, 'character undefined is not a number'],
  ['offsetAt', [{ line: NaN, character: 0 }], RangeError, 'line NaN is not an integer'],
  ['lastIndexOf', [1], TypeError, '1 is not a string'],
])('%s(%j) is refused by name', (method, args, Kind, message) => {
  const call = () => new TextBuffer('a\nb')[method](...args);
  expect(call).toThrow(Kind);
  expect(call).toThrow(`TextBuffer.${method}: ${message}`);
});

test('lines cost nothing until they are asked about, and an edit then reads only its own units', () => {
  const buffer = new TextBuffer('line\n'.repeat(1000));
  buffer.insert(9, '\n');
  expect(buffer.$derived.lines).toBeUndefined();
  expect(buffer.lineCount).toBe(1002);
  const unitAt = jest.spyOn(buffer.$derived.row.chunks.at(0), 'unitAt');
  buffer.insert(2000, 'a\n');
  expect([buffer.lineCount, unitAt.mock.calls.length]).toEqual([1003, 3]);
});
