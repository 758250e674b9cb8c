import assert from 'node:assert/strict';
import { cpSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PUBLISHED, readManifest, ROOT } from '../scripts/workspace.js';
import { emptyProject, MODULES, npmInstall, PACKAGES, run, tarball } from './support.js';

for (const name of PACKAGES) {
  test(`${name} is well packed`, async () => {
    const files = (await run(ROOT, 'tar', '--list', '--file', tarball(name))).split('\n');
    const wanted = ['README.md', 'LICENSE', 'dist/esm/index.d.ts', 'dist/cjs/index.d.cts'];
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

for (const [names, most] of [
  [['@growable/mini-deque'], 40_000],
  [['@growable/deque', '@growable/list'], 450_000],
  [['growable'], 3_200_000],
]) {
  test(`${names[0]} installs at most ${most} bytes`, async () => {
    const project = emptyProject();
    await npmInstall(project, '--offline', ...names.map(tarball));
    const bytes = readdirSync(join(project, 'node_modules'), { recursive: true })
      .map((path) => lstatSync(join(project, 'node_modules', path)))
      .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
    assert.ok(bytes <= most, `${bytes} bytes`);
  });
}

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

test('TypeScript 5.0 reads the types', async () => {
  const main = `import { ByteBuffer, Deque } from 'growable';
    import Denque from 'growable/denque-compat';
    export const blob = new Blob([new ByteBuffer().subarray()]);
    export const items: number[] = [...Deque.of(1).values(), ...new Denque([2])];`;
  const project = emptyProject({ type: 'module' }, { 'main.ts': main });
  await npmInstall(project, '--offline', tarball('growable'));
  const tsc = join(MODULES, 'typescript-5.0/bin/tsc');
  await run(
    project,
    'node',
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.ts',
  );
});

test('the packages depend on exact versions of one another', async () => {
  for (const name of PACKAGES) {
    const packed = await run(ROOT, 'tar', '-xOf', tarball(name), 'package/package.json');
    const { version, dependencies = {} } = JSON.parse(packed);
    const siblings = Object.keys(dependencies).filter((other) => PACKAGES.includes(other));
    assert.deepEqual(
      siblings.map((other) => dependencies[other]),
      siblings.map(() => version),
    );
  }
});

test('a git URL builds with exact versions, since npm reads no lock file of ours', () => {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const version of Object.values(devDependencies)) assert.match(version, /^\d+\.\d+\.\d+$/);
});

test("each package's description names all that it exports", async () => {
  for (const folder of PUBLISHED.filter((folder) => folder !== '.')) {
    const { description, exports } = readManifest(folder);
    const module = await import(join(ROOT, folder, exports['.'].import.default));
    const names = Object.keys(module).map((name) =>
      name === 'default' ? module[name].name : name,
    );
    assert.deepEqual(
      names.filter((name) => !new RegExp(`\\b${name}\\b`).test(description)),
      [],
    );
  }
});
