import parse5 from 'parse5';
import { timed } from './timed.js';

// Each item is moved from the front of the parser's root to the fragment.
await timed((size) => {
  const treeAdapter = parse5.treeAdapters.htmlparser2;
  const fragment = parse5.parseFragment('<hr>'.repeat(size), { treeAdapter });
  return fragment.children.map(({ name }) => name);
});
