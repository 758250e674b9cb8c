// The Rollup plugin that loads what tsc wrote, and makes the copies that the source asks for.
// packages/list/src/copies.ts says why.
//
//     copyOf(Template)        becomes   copyOf(copy1)
//     copyPerKind(Template)   becomes   copyPerKind(copy1, ..., copy8)
//
// A copy is a second instance of the template's module, with the same text and the same source map.
// Those that `./ring.js` asks for lie in `./ring.copies/1/`, `./ring.copies/2/` and so on.
//
// The templates that it extends are copied with it. The last of those extends the public original,
// not `ListBase`, so that `instanceof` holds.

import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { BUILD } from './workspace.js';

/** How many kinds of typed array a program can use on one structure before two share a copy. */
const KINDS = 8;

const LIST = join(BUILD, 'packages/list/src');
const TEMPLATES = join(LIST, 'templates');

const CALL = /(?<!function )\b(copyOf|copyPerKind)\(([A-Z]\w*)\)/g;

/** The module that declares `name`, which the module at `path` imports or exports from another. */
function declarerOf(name, path) {
  const statement = new RegExp(`^(?:im|ex)port \\{[^}]*\\b${name}\\b[^}]*\\} from '(.+)';`, 'm');
  const [, specifier] = statement.exec(readFileSync(path, 'utf8')) ?? [];
  if (specifier === undefined) throw new Error(`${path}: import ${name} by name to copy it`);
  if (specifier.startsWith('.')) return resolve(dirname(path), specifier);
  return declarerOf(name, join(LIST, `${specifier.split('/')[2] ?? 'index'}.js`));
}

export function copies(folder) {
  /** The original of each copy. */
  const originals = new Map();
  /** The public class that the copies in each directory stand on. */
  const bases = new Map();
  const copyIn = (directory, original) => {
    const id = join(directory, basename(original));
    originals.set(id, original);
    return id;
  };

  return {
    name: 'copies',

    resolveId(specifier, importer) {
      if (originals.has(specifier)) return specifier;
      if (!originals.has(importer) || !specifier.startsWith('.')) return null;
      const original = resolve(dirname(originals.get(importer)), specifier);
      if (dirname(original) === TEMPLATES) return copyIn(dirname(importer), original);
      const isInBundle = folder === '.' || original.startsWith(join(BUILD, folder) + sep);
      return isInBundle ? original : { id: '@growable/list/internal', external: true };
    },

    // A bundler lays modules out in the order of their imports. With the list package's first, all
    // the text that is not a copy lies close enough together for gzip to match it.
    renderChunk(code) {
      const [imports] = /^(import .*\n)*/.exec(code);
      const isShared = (line) => Number(line.includes(" from '../"));
      const sorted = imports.split(/(?<=\n)/).sort((a, b) => isShared(b) - isShared(a));
      return { code: sorted.join('') + code.slice(imports.length), map: null };
    },

    // With tsc's source map, so that the final one leads to the TypeScript.
    load(id) {
      const path = originals.get(id) ?? id;
      const map = JSON.parse(readFileSync(`${path}.map`, 'utf8'));
      map.sources = map.sources.map((source) => resolve(dirname(path), source));

      // The imports go last, where they move no line.
      const imports = [];
      let code = readFileSync(path, 'utf8').replace(CALL, (_call, macro, name) => {
        const names = Array.from({ length: macro === 'copyOf' ? 1 : KINDS }, () => {
          const number = imports.length + 1;
          const directory = join(id.replace(/\.js$/, '.copies'), String(number));
          bases.set(directory, name.startsWith('Abstract') ? name : 'AbstractList');
          const copy = JSON.stringify(copyIn(directory, declarerOf(name, path)));
          imports.push(`import { ${name} as copy${number} } from ${copy};`);
          return `copy${number}`;
        });
        return `${macro}(${names.join(', ')})`;
      });
      if (originals.has(id) && code.includes('extends ListBase')) {
        code = code.replace('extends ListBase', 'extends Original');
        imports.push(`import { ${bases.get(dirname(id))} as Original } from '@growable/list';`);
      }
      return { code: [code, ...imports].join('\n'), map };
    },
  };
}
