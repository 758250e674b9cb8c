import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(example, ...args) {
  const script = join(__dirname, `../dist/esm/${example}.js`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, lines: stdout.trimEnd().split('\n'), stderr };
}

describe('records', () => {
  const sizes = [0, 5, 65_522, 7, 300_000, 1];
  const file = Buffer.concat(
    sizes.map((size, index) => {
      const record = Buffer.alloc(4 + size, index);
      record.writeUInt32BE(size);
      return record;
    }),
  );
  const lines = sizes.map((size, index) => `${size} bytes, sum ${size * index}`);

  test('reads records that are empty, split between reads, or longer than one', () => {
    writeFileSync(join(folder, 'whole'), file);
    expect(run('records', 'whole')).toEqual({ status: 0, lines, stderr: '' });
  });

  test('gives the whole records of a truncated file, and says that it is', () => {
    writeFileSync(join(folder, 'cut'), file.subarray(0, -1));
    expect(run('records', 'cut')).toEqual({
      status: 1,
      lines: lines.slice(0, -1),
      stderr: 'cut ends 4 bytes into a record\n',
    });
  });
});

describe('the editor', () => {
  /** Runs `code` beside the example, with a heap that is too small for a large text's strings. */
  function withEditor(code) {
    const cwd = mkdtempSync(join(folder, 'editor-'));
    const script = `import { Editor } from '${pathToFileURL(join(__dirname, '../dist/esm/editor.js'))}';
      const editor = new Editor();
      ${code}`;
    const flags = ['--max-old-space-size=24', '--input-type=module', '--eval', script];
    const { status, stderr } = spawnSync(process.execPath, flags, { cwd, encoding: 'utf8' });
    expect(readdirSync(cwd)).toEqual(['saved']);
    return { status, stderr, saved: readFileSync(join(cwd, 'saved'), 'utf8') };
  }

  test('saves to the file that it is given', () => {
    expect(run('editor', 'greeting').status).toBe(0);
    expect(readFileSync(join(folder, 'greeting'), 'utf8')).toBe('Hello, there');
  });

  test('saves 20 million units with emoji, in a heap smaller than their string', () => {
    const { status, stderr, saved } = withEditor(`
      const block = 'a😀😀'.repeat(4000);
      while (editor.text.length < 20e6) editor.text.insert(editor.text.length, block);
      await editor.save('saved');`);
    expect([status, stderr, saved === 'a😀😀'.repeat(4e6)]).toEqual([0, '', true]);
  });

  test('keeps the old file if the text is edited during a save', () => {
    const outcome = withEditor(`
      editor.apply({ text: 'old' });
      await editor.save('saved');
      const saving = editor.save('saved');
      editor.apply({ text: 'new' });
      await saving;`);
    expect(outcome).toEqual({
      status: 1,
      stderr: expect.stringContaining('the text was edited'),
      saved: 'old',
    });
  });
});

test('download reports chunks that add up to the body', () => {
  const { status, lines } = run('download');
  const hash = createHash('sha256').update(Buffer.alloc(1_000_000, 'growable')).digest('hex');
  expect([status, lines.pop()]).toEqual([0, `1000000 bytes in all, SHA-256 ${hash}`]);
  let received = 0;
  for (const line of lines) {
    const [length, offset] = line.match(/\d+/g).map(Number);
    expect(offset).toBe(received);
    received += length;
  }
  expect([received, lines.length > 1]).toEqual([1_000_000, true]);
});

test.each([
  ['breadth-first-search', ['12 steps']],
  ['moving-average', ['2 3 4 7 6']],
  [
    'order-book',
    [
      'G trades 3 with C at 100',
      'G trades 5 with B at 101',
      'G trades 2 with D at 101',
      'H trades 2 with F at 98',
      'for sale: 2 at 98, and 3 at 101',
    ],
  ],
  [
    'editor',
    [
      expect.stringContaining('RangeError: The range ends before it starts: {"start":'),
      ...['"Hello, there"', '"Hello\\nthere"', '"Hello\\nworld"', '""'],
    ],
  ],
])('%s prints its answer', (example, lines) => {
  expect(run(example)).toEqual({ status: 0, lines, stderr: '' });
});
