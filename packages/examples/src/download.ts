// Collects a download in one growing buffer, and reports each new chunk as a view of it.
// It serves the download itself, on a free loopback port.
//
//     node packages/examples/dist/esm/download.js

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PaddedArray } from '@growable/padded-array';

/** The whole body. Each view given to `onChunk` is valid until the next chunk arrives. */
async function download(
  url: string,
  onChunk: (chunk: Uint8Array, offset: number) => void,
): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok || response.body === null) throw new Error(`${url} answered ${response.status}`);
  const body = PaddedArray.typed(Uint8Array);
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    const offset = body.length;
    body.pushAll(chunk);
    onChunk(body.subarray(offset), offset);
  }
  return body.subarray();
}

const server = createServer((_request: IncomingMessage, response: ServerResponse): void => {
  response.end(Buffer.alloc(1_000_000, 'growable'));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
try {
  const { port } = server.address() as AddressInfo;
  const body = await download(
    `http://127.0.0.1:${port}/`,
    (chunk: Uint8Array, offset: number): void => {
      console.log(`${chunk.length} bytes at ${offset}`);
    },
  );
  console.log(
    `${body.length} bytes in all, SHA-256 ${createHash('sha256').update(body).digest('hex')}`,
  );
} finally {
  server.close();
  server.closeAllConnections();
}
