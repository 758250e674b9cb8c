// Bundles what tsc wrote to build/ into each package's dist/, and into the root's.
//
// A library takes the shared code that it uses into its own bundle. An engine tunes each function
// for the classes that it has met, and a loop that has met every list is ten times slower.
//
// With ROOT_ONLY it builds just `growable`, which needs no workspace. `prepare` does that.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, posix, resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';
import { BUILD, FOLDERS, ROOT } from './scripts/workspace.js';

/** Where a library has two structures, each is an ES module that a user's bundler can leave out. */
const LIBRARIES = {
  algorithms: [],
  'chunked-list': [],
  'denque-compat': [],
  deque: [],
  'gap-buffer': ['gap-buffer', 'text/text-buffer'],
  list: [],
  'padded-array': ['padded-array', 'bytes/byte-buffer'],
  'sorted-list': [],
  views: [],
};
const EXAMPLES = [
  'breadth-first-search',
  'download',
  'editor',
  'feed',
  'feed-view',
  'framing',
  'moving-average',
  'order-book',
  'records',
];
const PRIVATE = ['@growable/core', '@growable/report'];
const BENCH = 'packages/bench';
const FIND = 'packages/find';
const FIND_LOADS = {
  preload: 'watching/preload',
  'trial-preload': 'loading/preload',
  marks: 'loading/marks',
};
const EXTENSIONS = { esm: 'js', cjs: 'cjs' };
const { ROOT_ONLY } = process.env;

const compiled = (folder, file = '') => join(BUILD, folder, 'src', file);
const siblingOf = (id) => /^@growable\/(.+)/.exec(id)?.[1];
const isDependency = (id) => !id.startsWith('.') && !isAbsolute(id) && !PRIVATE.includes(id);

/** Finds a sibling package's compiled entry point, and hands tsc's source maps on. */
const compiledFiles = (extension) => ({
  name: 'compiled-files',
  resolveId: (id) => siblingOf(id) && compiled(`packages/${siblingOf(id)}`, `index.${extension}`),
  load(id) {
    if (extension !== 'js' || !id.startsWith(BUILD)) return null;
    const map = JSON.parse(readFileSync(`${id}.map`, 'utf8'));
    map.sources = map.sources.map((source) => resolve(dirname(id), source));
    return { code: readFileSync(id, 'utf8'), map };
  },
});

const code = (folder, entries, external, ...output) => ({
  input: Object.fromEntries(entries.map((entry) => [entry, compiled(folder, `${entry}.js`)])),
  external,
  makeAbsoluteExternalsRelative: false,
  plugins: [compiledFiles('js')],
  treeshake: { moduleSideEffects: false },
  output,
});

const inPackage = (folder, format, options) => ({
  dir: join(folder, 'dist', format),
  format,
  entryFileNames: `[name].${EXTENSIONS[format]}`,
  externalLiveBindings: false,
  sourcemap: true,
  ...options,
});

/** In the root, each library is a folder. */
const inRoot = (name, format) =>
  inPackage('.', format, {
    dir: join('dist', format, name),
    paths: (id) =>
      siblingOf(id) ? `./${posix.relative(name, siblingOf(id))}/index.${EXTENSIONS[format]}` : id,
  });

function library([name, parts]) {
  const folder = `packages/${name}`;
  const to = (format) => [inRoot(name, format), ...(ROOT_ONLY ? [] : [inPackage(folder, format)])];
  // The stand-in for denque is built on the Deque that its user has.
  const external = ['@growable/deque'];
  const ownFiles = parts.map((part) => `./${part}.js`);
  return [
    code(folder, ['index'], external, ...to('cjs')),
    code(folder, ['index'], [...external, ...ownFiles], ...to('esm')),
    ...parts.map((part) => code(folder, [part], external, ...to('esm'))),
  ];
}

/** A program finds its files by path, so those stay as they are. */
function program(folder, entries) {
  const options = { preserveModules: true, preserveModulesRoot: compiled(folder) };
  return code(folder, entries, isDependency, inPackage(folder, 'esm', options));
}

/** `find` brings its dependencies inside it, so that installing `growable` adds no other package. */
function finder(dir) {
  const options = { dir, sourcemap: false };
  const main = code(FIND, ['growable'], isBuiltin, inPackage(FIND, 'esm', options));
  const thirdParty = { output: join(dir, 'THIRD-PARTY.txt') };
  main.plugins.push(nodeResolve(), commonjs(), license({ thirdParty }));
  return main;
}

/** A part of `find` that is loaded into the user's program, as one file. */
function loadedByFinder([name, entry]) {
  const dirs = ['dist/find'];
  const to = (dir) =>
    inPackage(FIND, 'cjs', { dir, sourcemap: false, entryFileNames: `${name}.cjs` });
  const part = code(FIND, [entry], isBuiltin, ...dirs.map(to));
  part.plugins.push(nodeResolve(), commonjs());
  return part;
}

function types(folder, entry, external) {
  const to = (file, ...plugins) => ({ file: join(folder, 'dist', file), plugins });
  // Under `require`, the stand-in's class is the module itself.
  const asModule = {
    generateBundle() {
      const source = "import Denque from './denque.cjs';\nexport = Denque;\n";
      this.emitFile({ type: 'asset', fileName: `${entry}.d.cts`, source });
    },
  };
  const isStandIn = join(folder, entry).includes('denque-compat');
  return {
    input: compiled(folder, `${entry}.d.ts`),
    external,
    plugins: [compiledFiles('d.ts'), dts({ respectExternal: true })],
    output: [
      to(`esm/${entry}.d.ts`),
      isStandIn ? to('cjs/denque.d.cts', asModule) : to(`cjs/${entry}.d.cts`),
    ],
  };
}

const root = [
  ...Object.entries(LIBRARIES).flatMap(library),
  code('.', ['index', 'denque-compat'], isDependency, inRoot('.', 'esm'), inRoot('.', 'cjs')),
  ...['index', 'denque-compat'].map((entry) => types('.', entry, [])),
  finder('dist/find'),
  ...Object.entries(FIND_LOADS).map(loadedByFinder),
];

const others = [
  // A list's type extends the very base class that its user imports.
  ...Object.keys(LIBRARIES).map((name) => types(`packages/${name}`, 'index', ['@growable/list'])),
  program('packages/examples', EXAMPLES),
  program(BENCH, ['index', 'cli', 'worker']),
  code(BENCH, ['index'], isDependency, inPackage(BENCH, 'cjs')),
  types(BENCH, 'index', isDependency),
];

for (const folder of ROOT_ONLY ? ['.'] : FOLDERS) {
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
  mkdirSync(join(ROOT, folder, 'dist'));
  // Without this, Bun follows the workspace's `paths` from here back to the source.
  writeFileSync(join(ROOT, folder, 'dist/tsconfig.json'), '{}');
}

export default ROOT_ONLY ? root : [...root, ...others];
