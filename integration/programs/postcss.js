import postcss from 'postcss';
import { timed } from './timed.js';

await timed((size) => {
  const root = postcss.parse(Array.from({ length: size }, (_, n) => `.a${n}{top:0}`).join('\n'));
  root.each((rule) => void rule.cloneBefore({ selector: `${rule.selector}:hover` }));
  return root.toString().split('\n');
});
