// Installs the tarballs with each package manager, as docs/installing.md says.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { install, INSTALLER_NAMES, IOREDIS_HAS_STAND_IN } from './installers.js';
import { tarball } from './support.js';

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

  test(`${installer} overrides denque`, async () => {
    const overrides = {
      denque: file('@growable/denque-compat'),
      '@growable/deque': file('@growable/deque'),
      '@growable/list': file('@growable/list'),
    };
    const { print } = await install(installer, ['ioredis@5'], { overrides });
    assert.equal(await print(IOREDIS_HAS_STAND_IN), 'true');
  });
}
