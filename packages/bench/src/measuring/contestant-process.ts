import { fork, type ChildProcess } from 'node:child_process';
import { UserError } from '@growable/report';
import type { Assignment, Failure, Ready, Request, Round, Weight } from './protocol.js';

/**
 * On Node 24, a function with a loop can stay in Maglev, V8's middle compiler, for tens of thousands of
 * calls, at a fifth of its final speed. Without Maglev it gets its final code within the warm-up.
 */
const ENGINE_FLAGS = ['--expose-gc', '--no-maglev'];

/** A contestant's own process, so that no other's garbage or type feedback touches it. */
export class ContestantProcess {
  private readonly child: ChildProcess;
  private readonly assignment: Assignment;

  constructor(assignment: Assignment) {
    this.assignment = assignment;
    this.child = fork(new URL('../worker.js', import.meta.url), [JSON.stringify(assignment)], {
      execArgv: ENGINE_FLAGS,
    });
  }

  ask<Reply extends Ready | Round | Weight>(request: Request): Promise<Reply> {
    this.child.send(request);
    return this.nextReply();
  }

  get isStopped(): boolean {
    return this.child.killed;
  }

  stop(): void {
    this.child.removeAllListeners('exit').kill();
  }

  private async nextReply<Reply extends Ready | Round | Weight>(): Promise<Reply> {
    const reply = await new Promise<Reply | Failure>(
      (resolve: (reply: Reply | Failure) => void): void => {
        this.child
          .once('message', resolve)
          .once('exit', (code: number | null, signal: string | null): void => {
            resolve({ error: `its process ended with ${signal ?? `code ${String(code)}`}` });
          });
      },
    );
    this.child.removeAllListeners('exit');
    if (!('error' in reply)) return reply;
    const { contestant, workload } = this.assignment;
    throw new UserError(`${contestant} failed on ${workload}: ${reply.error}`);
  }
}
