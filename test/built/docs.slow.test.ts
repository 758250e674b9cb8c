import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NODE_TYPES, projectOf, ROOT } from './project.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)));

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    code,
  })),
);

const { compile, node } = projectOf(
  Object.fromEntries(examples.map(({ name, code }) => [`${name}.mts`, code])),
);
let compilation;
beforeAll(() => void (compilation = compile(...NODE_TYPES)));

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

test('the React components in the manual are those that are tested', () => {
  const [, shown] = /^```tsx\n(.*?)^```/ms.exec(read('docs/feeds.md'));
  expect(read('packages/examples/src/feed-view.tsx')).toContain(shown);
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead to files and headings', (page) => {
  const prose = read(page).replace(/^```.*?^```/gms, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file === '' ? page : join(dirname(page), file);
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
