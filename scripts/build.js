// Compiles with tsc into build/, then lays out each package's dist/ with Rollup.
//
// `--root-only` builds just the `growable` package. That is what `prepare` runs, and it needs
// nothing but the root's own dev dependencies, so it works under npm with no workspace.

import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { copies } from './copies.js';
import { shortNames } from './short-names.js';
import { BUILD, FOLDERS, readManifest, ROOT } from './workspace.js';

/** The modules that Node runs directly. They are built as ES modules only. */
const PROGRAMS = {
  '@growable/bench': ['cli', 'worker'],
  '@growable/examples': ['breadth-first-search', 'download', 'editor', 'moving-average', 'records'],
};

function compile(config) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '--project', join(ROOT, config)];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1);
}

/** The source modules behind a manifest's `exports`: `.` is index, and `./internal` is internal. */
function exportedModules({ exports = {} }) {
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json' && !subpath.startsWith('./index'))
    .map((subpath) => (subpath === '.' ? 'index' : subpath.slice('./'.length)));
}

/** Draws the sibling packages into the bundle, which makes the root self-contained. */
function siblings(extension) {
  return {
    name: 'siblings',
    resolveId(id) {
      const [scope, name, entry = 'index'] = id.split('/');
      return scope === '@growable' ? join(BUILD, 'packages', name, 'src', entry + extension) : null;
    },
  };
}

/** Under `require`, a lone default export is the module itself. This makes its types say so. */
const defaultAsModule = {
  name: 'default-as-module',
  renderChunk: (code) => code.replace(/^export \{ (\w+) as default \};$/m, 'export = $1;'),
};

function outputTo(directory, extension) {
  return {
    dir: directory,
    entryFileNames: `[name]${extension}`,
    chunkFileNames: `shared${extension}`,
  };
}

async function pack(folder, names) {
  const manifest = readManifest(folder);
  const source = join(BUILD, folder, 'src');
  const [esm, cjs] = ['esm', 'cjs'].map((format) => join(ROOT, folder, 'dist', format));
  const bundle = (modules, extension, ...plugins) =>
    rollup({
      input: Object.fromEntries(modules.map((name) => [name, join(source, name + extension)])),
      external: (id) => folder !== '.' && !id.startsWith('.') && !isAbsolute(id),
      plugins: [siblings(extension), ...plugins],
      treeshake: { moduleSideEffects: false },
      // A template that is copied is no longer used under its own name.
      onwarn: (warning, warn) => warning.code === 'UNUSED_EXTERNAL_IMPORT' || warn(warning),
    });
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });

  // A file for each module, so that any bundler can drop the ones that a program does not import.
  const exported = exportedModules(manifest);
  const programs = PROGRAMS[manifest.name] ?? [];
  const modules = await bundle([...exported, ...programs], '.js', copies(folder), names);
  await modules.write({
    dir: esm,
    sourcemap: true,
    preserveModules: true,
    preserveModulesRoot: source,
  });
  // Without this, Bun follows the workspace's `paths` from here back to the source.
  writeFileSync(join(ROOT, folder, 'dist/tsconfig.json'), '{}');
  if (exported.length === 0) return;

  const code = await bundle(exported, '.js', copies(folder), names);
  await code.write({ ...outputTo(cjs, '.cjs'), format: 'cjs', sourcemap: true });
  // `--require` takes only CommonJS.
  if (existsSync(join(source, 'preload.js'))) {
    const preload = await bundle(['preload'], '.js');
    await preload.write({ ...outputTo(cjs, '.cjs'), format: 'cjs' });
  }
  const types = await bundle(exported, '.d.ts', dts({ respectExternal: true }));
  await types.write(outputTo(esm, '.d.ts'));
  await types.write({ ...outputTo(cjs, '.d.cts'), plugins: [defaultAsModule] });
}

const rootOnly = process.argv.includes('--root-only');
const folders = rootOnly
  ? ['.']
  : FOLDERS.filter((folder) => existsSync(join(ROOT, folder, 'src')));

rmSync(BUILD, { recursive: true, force: true });
compile(rootOnly ? 'tsconfig.lists.json' : 'tsconfig.json');
const names = shortNames();
for (const folder of folders) await pack(folder, names);
