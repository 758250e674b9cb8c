import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = join(__dirname, '../src');

/** Each folder imports only those before it. */
const ORDER = ['reading', 'watching', 'loading', 'running', 'analysis', 'trying', 'reporting'];

test.each(ORDER)('%s imports no folder that imports it', (folder) => {
  const texts = readdirSync(join(SOURCE, folder)).map((name) =>
    readFileSync(join(SOURCE, folder, name), 'utf8'),
  );
  const imported = [...texts.join().matchAll(/from '\.\.\/(\w+)\//g)].map(([, name]) => name);
  expect(ORDER.slice(0, ORDER.indexOf(folder))).toEqual(expect.arrayContaining(imported));
});
