// Bundles what tsc wrote to build/ into each package's dist/, and into the root's.
//
// A library takes the shared code that it uses into its own bundle. An engine tunes each function
// for the classes that it has met, and a loop that has met every list is ten times slower.
//
// With ROOT_ONLY it builds just `growable`, which needs no workspace. `prepare` does that.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, isAbsolute, join, parse, posix } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';
import { BUILD, FOLDERS, PUBLISHED, ROOT } from './scripts/workspace.js';

const LIBRARIES = PUBLISHED.filter((folder) => !['.', 'packages/bench'].includes(folder));
const EXAMPLES = readdirSync(join(ROOT, 'packages/examples/src')).map((file) => parse(file).name);
const PRIVATE = ['@growable/core', '@growable/report'];
const BENCH = 'packages/bench';
const FIND = 'packages/find';
const PRELOADS = { preload: 'watching/preload', 'trial-preload': 'loading/preload' };
const AS_JS = { entryFileNames: '[name].js', chunkFileNames: 'parser.js' };
const EXTENSIONS = { esm: 'js', cjs: 'cjs' };
const { ROOT_ONLY } = process.env;

const compiled = (folder, file = '') => join(BUILD, folder, 'src', file);
const siblingOf = (id) => /^@growable\/(.+)/.exec(id)?.[1];
const isDependency = (id) => !id.startsWith('.') && !isAbsolute(id) && !PRIVATE.includes(id);

/** Finds a sibling package's compiled entry point. */
const compiledFiles = (extension) => ({
  name: 'compiled-files',
  resolveId: (id) => siblingOf(id) && compiled(`packages/${siblingOf(id)}`, `index.${extension}`),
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
  ...options,
});

/** In the root, each library is a folder. */
const inRoot = (name, format) =>
  inPackage('.', format, {
    dir: join('dist', format, name),
    paths: (id) =>
      siblingOf(id) ? `./${posix.relative(name, siblingOf(id))}/index.${EXTENSIONS[format]}` : id,
  });

function library(folder) {
  const to = (format) => [
    inRoot(basename(folder), format),
    ...(ROOT_ONLY ? [] : [inPackage(folder, format)]),
  ];
  return code(folder, ['index'], [], ...to('esm'), ...to('cjs'));
}

/** A program finds its files by path, so those stay as they are. */
function program(folder, entries) {
  const options = { preserveModules: true, preserveModulesRoot: compiled(folder) };
  return code(folder, entries, isDependency, inPackage(folder, 'esm', options));
}

/** `find` brings its dependencies inside it, so that installing `growable` adds no other package. */
function partOfFind(entries, ...plugins) {
  const input = Object.entries(entries).map(([name, file]) => [name, compiled(FIND, `${file}.js`)]);
  const part = code(FIND, [], isBuiltin, inPackage(FIND, 'cjs', { dir: 'dist/find', ...AS_JS }));
  part.plugins.push(nodeResolve(), commonjs(), ...plugins);
  return { ...part, input: Object.fromEntries(input) };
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

/** A subpath's types are the root's, by name. A second declaration of a class would be another type. */
function subpathTypes(folder) {
  const to = (format, extension) => ({
    file: join('dist', format, basename(folder), `index.${extension}`),
    plugins: [
      {
        generateBundle(_options, bundle) {
          for (const chunk of Object.values(bundle)) {
            chunk.code = `export { ${chunk.exports.join(', ')} } from '../index.${EXTENSIONS[format]}';\n`;
          }
        },
      },
    ],
  });
  return { ...types(folder, 'index', []), output: [to('esm', 'd.ts'), to('cjs', 'd.cts')] };
}

const root = [
  ...LIBRARIES.map(library),
  code('.', ['index', 'denque-compat'], isDependency, inRoot('.', 'esm'), inRoot('.', 'cjs')),
  ...['index', 'denque-compat'].map((entry) => types('.', entry, [])),
  ...LIBRARIES.filter((folder) => !folder.endsWith('denque-compat')).map(subpathTypes),
  // These two share one copy of the parser. Each preload is one file, which it knows itself by.
  partOfFind(
    { growable: 'growable', marks: 'loading/marks' },
    license({ thirdParty: { output: 'dist/find/THIRD-PARTY.txt' } }),
  ),
  ...Object.entries(PRELOADS).map(([name, file]) => partOfFind({ [name]: file })),
];

const others = [
  // A list's type extends the very base class that its user imports.
  ...LIBRARIES.map((folder) => types(folder, 'index', ['@growable/list'])),
  program('packages/examples', EXAMPLES),
  program(BENCH, ['index', 'cli', 'node/worker', 'browser/page', 'browser/worker']),
  code(BENCH, ['index'], isDependency, inPackage(BENCH, 'cjs')),
  types(BENCH, 'index', isDependency),
];

for (const folder of ROOT_ONLY ? ['.'] : FOLDERS) {
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
  mkdirSync(join(ROOT, folder, 'dist'));
  // Without this, Bun follows the workspace's `paths` from here back to the source.
  writeFileSync(join(ROOT, folder, 'dist/tsconfig.json'), '{}');
}
// Node can preload only CommonJS.
mkdirSync(join(ROOT, 'dist/find'));
writeFileSync(join(ROOT, 'dist/find/package.json'), '{ "type": "commonjs" }\n');

export default ROOT_ONLY ? root : [...root, ...others];
