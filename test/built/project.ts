import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/** The compiler's flags for a program that uses Node's API. */
export const NODE_TYPES = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];

/** A user's project of `.mts` files, with the built packages installed. It lasts one test file. */
export function projectOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'growable-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/growable'), 'junction');
  symlinkSync(join(ROOT, 'packages'), join(folder, 'node_modules/@growable'), 'junction');
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);

  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const tsc = [require.resolve('typescript/bin/tsc'), '--strict', '--module', 'nodenext'];
  return { node, compile: (...flags) => node(...tsc, ...flags, ...Object.keys(files)) };
}
