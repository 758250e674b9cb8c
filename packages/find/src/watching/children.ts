import childProcess, { type ForkOptions } from 'node:child_process';
import { asksForSandbox, nodeFlagsIn, requiring } from '../node-options.js';
import { FOLDER_VARIABLE } from '../protocol.js';

type Start = (...args: unknown[]) => unknown;

/** `exec` goes through `execFile`. */
const STARTS = ['spawn', 'spawnSync', 'execFile', 'execFileSync', 'execSync', 'fork'];

/**
 * Keeps the preload in a child whose `NODE_OPTIONS` are replaced, as npm's `node-options` does, and
 * out of one that asks for Node's permission model, which it would stop.
 */
export function followChildren(): void {
  const starts = childProcess as unknown as Record<string, Start>;
  for (const name of STARTS) {
    starts[name] = new Proxy(starts[name], {
      apply: (start: Start, self: unknown, args: unknown[]): unknown =>
        Reflect.apply(start, self, withRightOptions(name, args)),
    });
  }
}

function withRightOptions(name: string, args: unknown[]): unknown[] {
  const options = args.find(
    (arg: unknown): boolean => typeof arg === 'object' && arg !== null && !Array.isArray(arg),
  ) as ForkOptions | undefined;
  const env = options?.env ?? process.env;
  if (typeof args[0] !== 'string' || env[FOLDER_VARIABLE] === undefined) return args;

  const command = [args[0], ...(Array.isArray(args[1]) ? args[1].map(String) : [])];
  const flags = name === 'fork' ? (options?.execArgv ?? []) : nodeFlagsIn(command);
  const [ours, given] = [requiring(__filename), env.NODE_OPTIONS ?? ''];
  const isWanted = !asksForSandbox(flags, given);
  if (given.includes(ours) === isWanted) return args;

  const NODE_OPTIONS = isWanted ? `${ours} ${given}` : given.replace(ours, '');
  const mended = { ...options, env: { ...env, NODE_OPTIONS } };
  const at = options ? args.indexOf(options) : Array.isArray(args[1]) ? 2 : 1;
  return args.toSpliced(at, typeof args[at] === 'function' ? 0 : 1, mended);
}
