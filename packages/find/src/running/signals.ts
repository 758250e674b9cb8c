// The command stays in our process group, so a signal to the group, such as Ctrl-C, reaches it
// without us. One that is sent to us alone must be passed on. Node cannot tell which it got, so a
// witness waits in the group: if a signal ends it too, the group had that signal.

import { spawn, type ChildProcess } from 'node:child_process';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2'] as const;

/** How long the witness has to end in. Signals within that time count as one. */
const WAIT_MILLISECONDS = 100;

/** It also ends when we do, since its input closes. */
function startWitness(): ChildProcess {
  const names = SIGNALS.join(' ').replaceAll('SIG', '');
  return spawn('/bin/sh', ['-c', `trap exit ${names}; read line`], {
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', (): void => undefined);
}

/** Sees that the command gets each signal once, and that we outlive it, until it ends. */
export function relaySignals(command: ChildProcess, onSignal: () => void): void {
  // On Windows there is no /bin/sh. A witness that never started counts as ended, which is right:
  // every signal there comes from the console, to all of its processes.
  let witness = startWitness();
  let wait: NodeJS.Timeout | undefined;

  function relay(signal: NodeJS.Signals): void {
    onSignal();
    wait ??= setTimeout((): void => {
      wait = undefined;
      if (witness.exitCode === null && witness.signalCode === null) command.kill(signal);
      else witness = startWitness();
    }, WAIT_MILLISECONDS);
  }

  for (const signal of SIGNALS) process.on(signal, relay);
  command.on('close', (): void => {
    clearTimeout(wait);
    witness.stdin?.end();
    for (const signal of SIGNALS) process.off(signal, relay);
  });
}
