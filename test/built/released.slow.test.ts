import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_TYPES, projectOf, ROOT } from './project.js';

const FOLDER = join(ROOT, 'test/released');
const NAMES = readdirSync(FOLDER);

const { compile, node } = projectOf(
  Object.fromEntries(NAMES.map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')])),
);

let compiled;
beforeAll(() => {
  compiled = compile(...NODE_TYPES);
});

test('the released programs still compile', () => {
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
});

test.each(NAMES)('the program %s still runs', (name) => {
  expect(node(name.replace(/ts$/, 'js'))).toMatchObject({
    status: 0,
    stdout: 'The program ran to its end.\n',
    stderr: '',
  });
});
