import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const ROOT = join(__dirname, '../../..');

/** Runs a module that can import the built `growable`, and parses the JSON that it prints. */
export function runInChild(source, nodeFlags = []) {
  const args = [...nodeFlags, '--input-type=module', '--eval', source];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`The child process failed:\n${stderr}`);
  return JSON.parse(stdout);
}
