import lex from 'pug-lexer';
import parse from 'pug-parser';
import { timed } from './timed.js';

await timed((size) => {
  const template = Array.from({ length: size }, (_, n) => `p.row(id="r${n}") Row ${n}\n`).join('');
  return parse(lex(template)).nodes.map(({ name, line }) => name + line);
});
