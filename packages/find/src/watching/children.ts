import childProcess, { type ForkOptions } from 'node:child_process';
import { PERMISSION_FLAG } from '../protocol.js';

type Start = (...args: unknown[]) => unknown;

/** `exec` goes through `execFile`. */
const STARTS = ['spawn', 'spawnSync', 'execFile', 'execFileSync', 'execSync', 'fork'];

/** Keeps the preload out of a child that asks for Node's permission model, which it would stop. */
export function spareSandboxedChildren(): void {
  const starts = childProcess as unknown as Record<string, Start>;
  for (const name of STARTS) {
    starts[name] = new Proxy(starts[name], {
      apply: (start: Start, self: unknown, args: unknown[]): unknown =>
        Reflect.apply(start, self, withoutPreloadIfSandboxed(args)),
    });
  }
}

function withoutPreloadIfSandboxed(args: unknown[]): unknown[] {
  const options = args.find(
    (arg: unknown): boolean => typeof arg === 'object' && arg !== null && !Array.isArray(arg),
  ) as ForkOptions | undefined;
  const env = options?.env ?? process.env;
  const words = [args, options?.execArgv, env.NODE_OPTIONS].flat(2);
  const asks = (word: unknown): boolean => typeof word === 'string' && PERMISSION_FLAG.test(word);
  if (!words.some(asks)) return args;

  const NODE_OPTIONS = env.NODE_OPTIONS?.replace(`--require ${JSON.stringify(__filename)}`, '');
  const spared = { ...options, env: { ...env, NODE_OPTIONS } };
  const at = options ? args.indexOf(options) : Array.isArray(args[1]) ? 2 : 1;
  return args.toSpliced(at, typeof args[at] === 'function' ? 0 : 1, spared);
}
