// The page's script. It measures, hands the results to the server, and shows the report that comes back.

import { measure, type Settings } from '../measuring/measure.js';
import type { Connection, Reply, Request } from '../measuring/protocol.js';
import type { Heat, Result } from '../measuring/results.js';

// The little of the DOM that is used here. The rest of the workspace compiles without its types.
type Element = Record<'textContent' | 'innerHTML', string> & { value: number };
declare const document: { querySelector(selector: string): Element };
declare const navigator: { userAgent: string };
declare class Worker {
  constructor(address: string, options: object);
  onmessage: (event: { data: Reply }) => void;
  onerror: (event: { message?: string }) => void;
  postMessage(request: Request): void;
  terminate(): void;
}

export interface Task {
  readonly heats: readonly Heat[];
  readonly settings: Settings;
}

export type Outcome = { userAgent: string; results: Result[] } | { error: string };

function startWorker(): Connection {
  const worker = new Worker('worker.js', { type: 'module' });
  return {
    ask: (request: Request): Promise<Reply> =>
      new Promise((resolve: (reply: Reply) => void): void => {
        worker.onmessage = ({ data }: { data: Reply }): void => {
          resolve(data);
        };
        worker.onerror = ({ message }: { message?: string }): void => {
          resolve({ error: message ?? 'its worker did not start' });
        };
        worker.postMessage(request);
      }),
    stop: worker.terminate.bind(worker),
  };
}

async function measureAll(): Promise<Outcome> {
  const { heats, settings } = (await (await fetch('task.json')).json()) as Task;
  const results = await measure(
    heats,
    settings,
    startWorker,
    (status: string, share: number): void => {
      document.querySelector('#status').textContent = status;
      document.querySelector('progress').value = share;
    },
  );
  return { userAgent: navigator.userAgent, results };
}

try {
  const outcome = await measureAll().catch((error: unknown): Outcome => ({
    error: (error as Error).message,
  }));
  const response = await fetch('results', { method: 'POST', body: JSON.stringify(outcome) });
  document.querySelector('html').innerHTML = await response.text();
} catch {
  document.querySelector('#status').textContent =
    'The command has ended. Run it again, and open its new address.';
}
