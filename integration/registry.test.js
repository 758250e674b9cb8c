import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { freePort, startRedis, startRegistry } from './servers.js';
import { emptyProject, npmInstall, PACKAGES, run, tarball } from './support.js';

const INSTALLERS = {
  npm: npmInstall,
  pnpm: (project, ...specs) => run(project, 'pnpm', 'add', ...specs),
};

let registry;
/** Sends only our scope to the test's registry. */
let scoped;

before(async () => {
  registry = await startRegistry();
  scoped = { '.npmrc': `@growable:registry=http:${registry.address}\n` };
  const publisher = emptyProject({}, { '.npmrc': `${registry.address}:_authToken=unused\n` });
  const target = [
    `--registry=http:${registry.address}`,
    `--@growable:registry=http:${registry.address}`,
  ];
  for (const name of PACKAGES) await run(publisher, 'npm', 'publish', tarball(name), ...target);
});

after(() => registry?.stop());

/** What ioredis gets when it asks for denque. */
function denqueOfIoredis(project, path = 'denque') {
  return createRequire(createRequire(join(project, 'package.json')).resolve('ioredis'))(path);
}

const isStandIn = (Queue) => Symbol.iterator in Queue.prototype && !('_list' in new Queue());

for (const [client, install] of Object.entries(INSTALLERS)) {
  test(`${client} installs single packages by name`, async () => {
    const project = emptyProject({}, scoped);
    await install(project, '@growable/sorted-list', '@growable/views');
    const script = `import { SortedList } from '@growable/sorted-list';
      import { reversed } from '@growable/views';
      console.log(reversed(new SortedList([2, 1])).join());`;
    assert.equal(await run(project, 'node', '--input-type=module', '--eval', script), '2,1');
    assert.ok(!readdirSync(join(project, 'node_modules/@growable')).includes('deque'));
  });

  test(`${client} installs the root by name`, async () => {
    const project = emptyProject();
    await install(project, 'growable', `--registry=http:${registry.address}`);
    assert.equal(
      await run(project, 'node', '--print', "require('growable').Deque.of(1)"),
      'Deque(1) [ 1 ]',
    );
  });

  test(`${client} overrides denque from tarballs, as the README says`, async () => {
    const overrides = {
      denque: `file:${tarball('@growable/denque-compat')}`,
      '@growable/deque': `file:${tarball('@growable/deque')}`,
      '@growable/list': `file:${tarball('@growable/list')}`,
    };
    const project = emptyProject(client === 'npm' ? { overrides } : { pnpm: { overrides } });
    await install(project, 'ioredis@5');
    for (const path of ['denque', 'denque/index.js']) {
      assert.ok(isStandIn(denqueOfIoredis(project, path)));
    }
  });

  test(`ioredis runs on the stand-in, installed by ${client}`, { timeout: 120_000 }, async (t) => {
    const overrides = { denque: 'npm:@growable/denque-compat' };
    const project = emptyProject(
      client === 'npm' ? { overrides } : { pnpm: { overrides } },
      scoped,
    );
    await install(project, 'ioredis@5');
    const StandIn = denqueOfIoredis(project);
    assert.ok(isStandIn(StandIn));

    const port = await freePort();
    const stopRedis = await startRedis(t, port);
    const Redis = createRequire(join(project, 'package.json'))('ioredis');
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
}
