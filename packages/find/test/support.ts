import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../../..');
export const CLI = join(ROOT, 'dist/find/growable.js');

export const folder = realpathSync(mkdtempSync(join(tmpdir(), 'growable find-')));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name, code) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), code);
  return name;
}

export const run = (args, options?) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', ...options });
export const saved = () => JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));

/** The outcome and the report, for a script or for a whole command. */
export function find(command, options?) {
  const words = Array.isArray(command) ? command : [process.execPath, command];
  return { ...run([CLI, 'find', '--json', 'report.json', '--', ...words], options), ...saved() };
}

/** Its second line makes `edit` 3,000 times, which is about half of the run and far from any threshold. */
export const planted = (edit) =>
  `const items = Array(600000).fill(0.5);
  for (let step = 0; step < 3000; step++) ${edit};\n`;
export const SLOW = planted('items.shift()');
