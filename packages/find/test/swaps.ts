import { join } from 'node:path';
import { isMaker } from '../src/reading/arrays.js';
import { SourceFile } from '../src/reading/source-file.js';
import { nodesIn } from '../src/reading/tree.js';
import { siteAt } from '../src/trying/site.js';
import { folder, write } from './support.js';

/** A Deque in place of the first array that the code makes. */
export function swapIn(name, code) {
  const source = new SourceFile(join(folder, write(name, code)), code);
  return siteAt(nodesIn(source.tree).find(isMaker), source, 'Deque', true);
}
