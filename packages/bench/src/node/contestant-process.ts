import { fork, type ChildProcess } from 'node:child_process';
import type { Connection, Reply, Request } from '../measuring/protocol.js';

/**
 * On Node 24, a function with a loop can stay in Maglev, V8's middle compiler, for tens of thousands of
 * calls, at a fifth of its final speed. Without Maglev it gets its final code within the warm-up.
 */
const ENGINE_FLAGS = ['--expose-gc', '--no-maglev'];

const children = new Set<ChildProcess>();
process.on('exit', (): void => {
  for (const child of children) child.kill('SIGKILL');
});

/** A contestant's own process, so that no other's garbage or type feedback touches it. */
export function startProcess(): Connection {
  const child = fork(new URL('worker.js', import.meta.url), {
    execArgv: ENGINE_FLAGS,
    // Reading certificates would add a third to the time that it takes to start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  children.add(child);
  let answer: (reply: Reply) => void;
  const fail = (cause: unknown): void => {
    answer({ error: `its process ended with ${String(cause)}` });
  };
  child.on('error', fail).on('exit', (code: number | null, signal: string | null): void => {
    fail(signal ?? `code ${String(code)}`);
  });
  child.on('message', (reply: Reply): void => {
    answer(reply);
  });
  return {
    ask: (request: Request): Promise<Reply> =>
      new Promise((resolve: typeof answer): void => {
        answer = resolve;
        child.send(request);
      }),
    stop(): void {
      children.delete(child);
      child.kill('SIGKILL');
    },
  };
}
