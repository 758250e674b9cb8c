// Installs the tarballs with each package manager, as docs/installing.md says.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../scripts/workspace.js';
import { install, INSTALLER_NAMES, IOREDIS_HAS_STAND_IN } from './installers.js';
import { emptyProject, npmInstall, run, tarball } from './support.js';

const file = (name) => `file:${tarball(name)}`;

for (const installer of INSTALLER_NAMES) {
  test(`${installer} installs the root`, async () => {
    const { print } = await install(installer, [tarball('growable')]);
    assert.equal(await print("require('growable').Deque.of(1)"), 'Deque(1) [ 1 ]');
  });

  test(`${installer} installs a single package`, async () => {
    const { print } = installer.startsWith('npm')
      ? await install(installer, [tarball('@growable/list'), tarball('@growable/deque')])
      : await install(installer, [tarball('@growable/deque')], {
          overrides: { '@growable/list': file('@growable/list') },
        });
    assert.equal(await print("require('@growable/deque').Deque.of(1)"), 'Deque(1) [ 1 ]');
  });

  test(`${installer} installs MiniDeque from its one tarball`, async () => {
    const { print } = await install(installer, [tarball('@growable/mini-deque')]);
    assert.equal(await print("new (require('@growable/mini-deque').MiniDeque)([7]).pop()"), '7');
  });

  test(`${installer} overrides denque`, async () => {
    const overrides = { denque: file('@growable/denque-compat') };
    const { print } = await install(installer, ['ioredis@5'], { overrides });
    assert.equal(await print(IOREDIS_HAS_STAND_IN), 'true');
  });
}

test('npm overrides a denque that is also a direct dependency', async () => {
  const overrides = { denque: '$denque' };
  const project = emptyProject({
    dependencies: { denque: file('@growable/denque-compat'), ioredis: '5' },
    overrides,
  });
  await npmInstall(project);
  assert.equal(await run(project, process.execPath, '--print', IOREDIS_HAS_STAND_IN), 'true');
});

test('on pnpm, the Deque package alone gives the interfaces', async () => {
  const overrides = { '@growable/list': file('@growable/list') };
  const { folder } = await install('pnpm', [tarball('@growable/deque')], { overrides });
  const code = `import { Deque, type IArrayOrList, type IList } from '@growable/deque';
    const first = (list: IList<number>) => list.item(0);
    const odd = (items: IArrayOrList<number>) => items.filter((item) => item % 2 === 1);
    console.log([first(Deque.of(7)), odd([1, 2]), odd(Deque.of(3, 4))].join());`;
  writeFileSync(join(folder, 'main.mts'), code);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  await run(
    folder,
    'node',
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.mts',
  );
  assert.equal(await run(folder, 'node', 'main.mjs'), '7,1,3');
});
