import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from '../workspace.js';

/** One script, made from the built packages. */
export function bundle(options) {
  return buildSync({ bundle: true, write: false, tsconfigRaw: {}, ...options }).outputFiles[0].text;
}

/** The bytes that an app gains by importing these names, minified and gzipped. */
export function shippedBytes(names) {
  const stdin = { contents: `export { ${names} } from './dist/esm/index.js';`, resolveDir: ROOT };
  return gzipSync(bundle({ stdin, format: 'esm', minify: true }), { level: 9 }).length;
}
