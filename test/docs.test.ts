import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)));

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    code,
  })),
);

/** A project that has the built packages installed. */
const project = mkdtempSync(join(tmpdir(), 'growable-'));
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
let compilation;

beforeAll(() => {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/growable'), 'junction');
  symlinkSync(join(ROOT, 'packages'), join(project, 'node_modules/@growable'), 'junction');
  for (const { name, code } of examples) writeFileSync(join(project, `${name}.mts`), code);
  const files = examples.map(({ name }) => `${name}.mts`);
  compilation = node(
    require.resolve('typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    ...files,
  );
});

afterAll(() => rmSync(project, { recursive: true }));

test('the examples compile', () => {
  expect(examples.length).toBeGreaterThan(20);
  expect(compilation).toMatchObject({ status: 0, stdout: '' });
});

test.each(examples)('$name prints what its comments say', ({ name, code }) => {
  const stdout = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)]
    .map(([, line]) => `${line}\n`)
    .join('');
  expect(node(`${name}.mjs`)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test.each(pages)('the links in %s lead to files', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
