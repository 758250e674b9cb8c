import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../scripts/workspace.js';
import { emptyProject, MODULES, npmInstall, PACKAGES, run, tarball } from './support.js';

for (const name of PACKAGES) {
  test(`${name} is well packed`, async () => {
    const files = (await run(ROOT, 'tar', '--list', '--file', tarball(name))).split('\n');
    const wanted = [
      'README.md',
      'LICENSE',
      'dist/esm/index.d.ts',
      'dist/cjs/index.d.cts',
      'dist/esm/index.js.map',
      'dist/cjs/index.cjs.map',
    ];
    assert.deepEqual(
      wanted.filter((file) => !files.includes(`package/${file}`)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /\.test\.|\/test\//.test(file)),
      [],
    );
    await run(ROOT, join(MODULES, '.bin/publint'), 'run', tarball(name), '--strict');
    await run(ROOT, join(MODULES, '.bin/attw'), tarball(name), '--no-definitely-typed');
  });
}

test("a structure installs from its own tarball and the list package's", async () => {
  const project = emptyProject();
  await npmInstall(
    project,
    '--offline',
    tarball('@growable/list'),
    tarball('@growable/gap-buffer'),
  );
  const script = "console.log(require('@growable/gap-buffer').GapBuffer.of(1, 2))";
  assert.equal(await run(project, 'node', '--eval', script), 'GapBuffer(2) [ 1, 2 ]');
});

test('a strict consumer compiles under nodenext and under bundler resolution', async () => {
  const libraries = PACKAGES.filter((name) => name !== '@growable/bench');
  const project = emptyProject({ type: 'module' });
  await npmInstall(project, '--offline', ...libraries.map(tarball));
  cpSync(join(ROOT, 'test/types'), project, { recursive: true });
  cpSync(
    join(ROOT, 'integration/fixtures/single-packages.ts'),
    join(project, 'single-packages.ts'),
  );
  const { compilerOptions } = JSON.parse(readFileSync(join(project, 'tsconfig.json'), 'utf8'));
  assert.equal(compilerOptions.strict, true);
  assert.ok(readdirSync(project).includes('required.cts'));

  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  await run(project, 'node', tsc, '--module', 'nodenext');
  await run(project, 'node', tsc, '--module', 'preserve', '--moduleResolution', 'bundler');
});
