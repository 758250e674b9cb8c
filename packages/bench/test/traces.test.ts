import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generateTrace } from '../src/traces/generate.js';
import { readTrace } from '../src/traces/read-trace.js';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, 'trace.json');
  writeFileSync(path, content);
  return path;
}

const patches = [
  [1, 1, 'é😀'],
  [3, 0, '\r\n'],
];
const trace = { startContent: '😀ab', endContent: '😀é😀\r\nb' };
const json = JSON.stringify({ ...trace, txns: [{ patches }] }, null, 1);
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['plain', json],
  ['gzipped', gzipSync(json)],
  ['with a byte-order mark', `\ufeff${json}`],
  ['with CRLF', json.replaceAll('\n', '\r\n')],
  ['in UTF-16LE', utf16(`\ufeff${json}`)],
  ['in UTF-16BE', utf16(`\ufeff${json}`).swap16()],
  ['in UTF-16LE with no mark', utf16(json)],
  ['in gzipped UTF-16BE with no mark', gzipSync(utf16(json).swap16())],
])('a trace reads the same %s', (_form, content) => {
  expect(readTrace(saved(content))).toMatchObject({ ...trace, patches });
});

const withPatches = (...list) => JSON.stringify({ endContent: 'a', txns: [{ patches: list }] });

test.each([
  ['', 'the file is empty'],
  [json.slice(0, -9), 'the JSON is truncated or malformed'],
  [gzipSync(json).subarray(0, 30), 'the gzip data is truncated'],
  [Buffer.from(json, 'latin1'), 'the text is truncated, or is neither UTF-8 nor UTF-16'],
  ['null', 'the JSON is not an object'],
  ['{}', 'neither a recorded log nor an editing trace: "txns" is not an array'],
  ['{"txns":[]}', '"endContent" is not a string'],
  ['{"txns":[null],"endContent":""}', 'txns[0].patches is not an array'],
  [withPatches(), 'the trace has no edits'],
  [
    '{"kind":"concurrent","txns":[]}',
    'this trace is concurrent, with edits on several branches; use its flat form',
  ],
  [withPatches([0, -1, 'a']), 'txns[0].patches[0] is not [position, deleteCount, text]'],
  [withPatches([0, 0, 'a'], [1, 1, '']), 'txns[0].patches[1] is out of range: it edits 1..2 of 1'],
  [withPatches([0, 0, 'b']), 'the edits do not lead to "endContent"'],
])('faulty file %# is named with its cause', (content, cause) => {
  const path = saved(content);
  expect(() => readTrace(path)).toThrow(`${path}: ${cause}`);
});

test('a missing file, a folder and an oversized file are named', () => {
  expect(() => readTrace(join(folder, 'none'))).toThrow('none: no such file');
  expect(() => readTrace(folder)).toThrow('this is a folder');
  const path = saved('{');
  truncateSync(path, 512_000_001);
  expect(() => readTrace(path)).toThrow('over the limit of 512 MB');
});

test('the generated session is repeatable, and its edits lead to its text', () => {
  const generated = generateTrace(3000);
  const text = generated.patches.reduce(
    (before, [at, removed, added]) => before.slice(0, at) + added + before.slice(at + removed),
    '',
  );
  expect(text).toBe(generated.endContent);
  expect(generateTrace(3000)).toEqual(generated);
});

test('a text past the limit gets one line, whether it starts or grows so', () => {
  const text = 'a'.repeat(2 ** 26 + 1);
  for (const content of [
    JSON.stringify({ startContent: text, endContent: '', txns: [] }),
    withPatches([0, 0, text]),
  ]) {
    expect(() => readTrace(saved(content))).toThrow(
      /trace.json: .* is over the limit of 2\^26 characters$/,
    );
  }
});
