// Each server listens on loopback only, and ends with the test or with this process.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { emptyProject } from './support.js';

const HOST = '127.0.0.1';

// A signal would end the process without running its `exit` listeners.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** An empty registry with no uplink, which runs inside this process. */
export async function startRegistry() {
  const folder = emptyProject();
  const server = await runServer({
    self_path: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    auth: { htpasswd: { file: join(folder, 'htpasswd') } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', format: 'pretty', level: 'fatal' },
  });
  await once(server.listen(0, HOST), 'listening');
  return {
    address: `//${HOST}:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, HOST), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts redis-server, and gives the function that stops it. */
export async function startRedis(t, port) {
  const redis = spawn('redis-server', [
    '--bind',
    HOST,
    '--port',
    port,
    '--save',
    '',
    '--dir',
    emptyProject(),
  ]);
  const ended = new Promise((resolve) => redis.on('close', resolve));
  const stop = () => {
    redis.kill('SIGKILL');
    return ended;
  };
  t.after(stop);
  process.on('exit', stop);

  let log = '';
  await new Promise((resolve, reject) => {
    redis.stdout.on(
      'data',
      (text) => (log += text).includes('Ready to accept connections') && resolve(),
    );
    redis.on('error', reject);
    ended.then(() => reject(new Error(`redis-server ended early:\n${log}`)));
  });
  return stop;
}
