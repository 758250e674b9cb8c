import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectOf, ROOT } from './project.js';

const FOLDER = join(ROOT, 'test/released');

describe.each(readdirSync(FOLDER))('the program %s', (name) => {
  const { compile, node } = projectOf({ [name]: readFileSync(join(FOLDER, name), 'utf8') });

  test('still compiles and runs', () => {
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    expect(compile(...types)).toMatchObject({ status: 0, stdout: '' });
    expect(node(name.replace(/ts$/, 'js'))).toMatchObject({
      status: 0,
      stdout: 'The program ran to its end.\n',
      stderr: '',
    });
  });
});
