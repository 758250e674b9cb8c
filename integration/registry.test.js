// Releases a copy of the checkout to a local registry, and installs from there.

import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { PAGES, PUBLISHED, ROOT } from '../scripts/workspace.js';
import { install, INSTALLER_NAMES, IOREDIS_HAS_STAND_IN } from './installers.js';
import { freePort, startRedis, startRegistry } from './servers.js';
import { emptyProject, PACKAGES, run } from './support.js';

const VERSION = '7.8.9';
const OVERRIDES = { denque: 'npm:@growable/denque-compat@latest' };

const copy = emptyProject();
let registry;
let local;

before(async () => {
  registry = await startRegistry();
  local = `http:${registry.address}`;
  const files = await run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter((file) => existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  const settings = [
    // Both, so that no setting of the user's can send a package anywhere else.
    `registry=${local}`,
    `@growable:registry=${local}`,
    `${registry.address}:_authToken=unused`,
    // Otherwise pnpm's own check of the install would build the root once more.
    'ignore-scripts=true',
  ];
  await run(copy, 'pnpm', 'install', '--frozen-lockfile', '--ignore-scripts');
  writeFileSync(join(copy, '.npmrc'), settings.join('\n'));
  // The checkout has just been built, so the copy's build takes those files, and saves half a minute.
  const build = PUBLISHED.map((folder) => `cp -r "${join(ROOT, folder, 'dist')}" ${folder}`);
  await run(copy, 'pnpm', 'pkg', 'set', `scripts.build=${build.join(' && ')}`);
  await run(copy, 'pnpm', 'run', 'version:all', VERSION);
  await run(copy, 'pnpm', 'run', 'publish:all', `--registry=${local}`, '--no-git-checks');
});

after(() => registry?.stop());

test('every package is published at the new version, and needs that of the others', async () => {
  for (const name of PACKAGES) {
    const { versions } = await (await fetch(local + name)).json();
    assert.deepEqual(Object.keys(versions), [VERSION]);
    for (const [other, range] of Object.entries(versions[VERSION].dependencies ?? {})) {
      if (other.startsWith('@growable/')) assert.ok(PACKAGES.includes(other) && range === VERSION);
    }
  }
  assert.equal((await fetch(`${local}@growable/core`)).status, 404);
});

test('the manual names the new tarballs', () => {
  const manual = PAGES.map((page) => readFileSync(join(copy, page), 'utf8')).join();
  assert.deepEqual([...new Set(manual.match(/\d+\.\d+\.\d+\.tgz/g))], [`${VERSION}.tgz`]);
});

test('a bad version is refused, and changes nothing', async () => {
  await assert.rejects(run(copy, 'pnpm', 'run', 'version:all', '1.2'), /Invalid version/);
  assert.equal(JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')).version, VERSION);
});

test('the root installs by name, with its command', async () => {
  const { folder, print } = await install('npm 12', ['growable', `--registry=${local}`]);
  assert.equal(await print("require('growable').Deque.of(1)"), 'Deque(1) [ 1 ]');
  assert.match(await run(folder, 'node_modules/.bin/growable', 'find', '--help'), /--patch/);
});

for (const installer of INSTALLER_NAMES) {
  test(`${installer} installs a single package by name, and overrides denque`, async () => {
    const specs = ['@growable/sorted-list', 'ioredis@5'];
    const { print } = await install(installer, specs, { overrides: OVERRIDES, local });
    const sorted = "new (require('@growable/sorted-list').SortedList)([2, 1])";
    assert.equal(await print(`[${sorted}, ${IOREDIS_HAS_STAND_IN}].join()`), '1,2,true');
  });
}

test('ioredis runs on the stand-in', { timeout: 120_000 }, async (t) => {
  const { folder } = await install('npm 12', ['ioredis@5'], { overrides: OVERRIDES, local });
  const require = createRequire(join(folder, 'package.json'));
  const StandIn = require('denque');
  assert.ok(Symbol.iterator in StandIn.prototype);

  const port = await freePort();
  const stopRedis = await startRedis(t, port);
  const Redis = require('ioredis');
  const redis = new Redis({
    host: '127.0.0.1',
    port,
    retryStrategy: () => 50,
    maxRetriesPerRequest: 200,
  });
  t.after(() => redis.disconnect());
  const next = (event) => new Promise((resolve) => redis.once(event, resolve));
  const refusals = [];
  redis.on('error', (error) => refusals.push(error.code));
  await next('ready');

  const counts = Array.from({ length: 100_000 }, (_, index) => index + 1);
  const replies = redis.pipeline(counts.map(() => ['incr', 'count'])).exec();
  assert.ok(redis.commandQueue instanceof StandIn);
  assert.deepEqual(
    await replies,
    counts.map((count) => [null, count]),
  );

  await Promise.all([next('reconnecting'), stopRedis()]);
  const waiting = counts.slice(0, 1000);
  const lengths = Promise.all(waiting.map((count) => redis.rpush('list', count)));
  assert.ok(redis.offlineQueue instanceof StandIn);
  assert.equal(redis.offlineQueue.length, waiting.length);
  await startRedis(t, port);
  assert.deepEqual(await lengths, waiting);
  assert.deepEqual(await redis.lrange('list', 0, -1), waiting.map(String));
  assert.deepEqual(
    refusals.filter((code) => !['ECONNREFUSED', 'ECONNRESET'].includes(code)),
    [],
  );
});
