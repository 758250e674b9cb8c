import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../scripts/workspace.js';
import { emptyProject, MODULES, npmInstall, run, tarball } from './support.js';

test('listEquality works under Vitest', async () => {
  const project = emptyProject(
    { type: 'module' },
    {
      'list-equality.js': readFileSync(join(ROOT, 'packages/testing/list-equality.js')),
      'equality.test.js': `import * as growable from 'growable';
        import { testListEquality } from './list-equality.js';
        testListEquality({ test, expect }, growable);`,
    },
  );
  await npmInstall(project, '--offline', tarball('growable'));
  const vitest = join(MODULES, 'vitest/vitest.mjs');
  const printed = await run(
    project,
    process.execPath,
    vitest,
    'run',
    '--globals',
    '--reporter=json',
  );
  const { numPassedTests, numFailedTests } = JSON.parse(printed);
  assert.deepEqual([numPassedTests, numFailedTests], [7, 0]);
});
