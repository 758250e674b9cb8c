// Serves the page on this machine alone, under an address that no other page can guess. That
// address alone admits the results, since a forwarded port gives the page another origin.

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { documentOf, markup } from '@growable/report';
import { bundle } from '../loading/bundle.js';
import { isResult } from '../reporting/comparison.js';
import type { Outcome, Task } from './page.js';

const TITLE = 'growable benchmark';

const WAITING = markup`<p id="status" class="advice" role="status">Starting.</p>
<progress aria-label="Progress" value="0"></progress>
<p>Keep this tab in front, and leave the machine idle. The charts and the advice will appear here and in the terminal.</p>
<script type="module" src="page.js"></script>`;

/** A browser gives its precise clock only to a page that is isolated in this way. */
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cache-control': 'no-store',
};

/** Prints the address, and waits for one outcome. `conclude` gives the page that answers it, or throws. */
export async function serve(
  task: Task,
  usersCode: string,
  conclude: (outcome: Outcome) => string,
): Promise<void> {
  const script = async (name: string): Promise<string> =>
    (await bundle(fileURLToPath(new URL(name, import.meta.url)), 'browser')).code;
  const files = new Map([
    ['', documentOf(TITLE, WAITING)],
    ['page.js', await script('page.js')],
    ['worker.js', await script('worker.js')],
    ['module.mjs', usersCode],
    ['task.json', JSON.stringify(task)],
  ]);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const root = `/${randomUUID()}/`;
  let failure: Error | undefined;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const name = request.url?.startsWith(root) ? request.url.slice(root.length) : '?';
    const send = (status: number, body: string = ''): ServerResponse => {
      const type = /js$/.test(name) ? 'text/javascript' : 'text/html';
      return response.writeHead(status, { ...HEADERS, 'content-type': type }).end(body);
    };
    if (request.method !== 'POST') return void send(files.has(name) ? 200 : 404, files.get(name));
    if (name !== 'results') return void send(404);
    const outcome: unknown = await json(request).catch((): undefined => undefined);
    if (!isOutcome(outcome)) return void send(400);
    try {
      send(200, conclude(outcome));
    } catch (error: unknown) {
      failure = error as Error;
      send(200, documentOf(TITLE, markup`<p class="advice">${failure.message}</p>`));
    }
    response.on('close', (): void => {
      server.close().closeAllConnections();
    });
  }

  server.on(
    'request',
    (request: IncomingMessage, response: ServerResponse): void => void answer(request, response),
  );
  console.log(`Open this address in a browser: http://127.0.0.1:${port}${root}`);
  await once(server, 'close');
  if (failure !== undefined) throw failure;
}

function isOutcome(body: unknown): body is Outcome {
  const { error, userAgent, results } = Object(body) as Record<string, unknown>;
  return (
    typeof error === 'string' ||
    (typeof userAgent === 'string' && Array.isArray(results) && results.every(isResult))
  );
}
