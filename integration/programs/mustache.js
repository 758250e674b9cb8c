import Mustache from 'mustache';
import { timed } from './timed.js';

// The parser makes a token for each character, and then splices them together one at a time.
await timed((size) => {
  const line = (_, n) =>
    `<li>Row ${n} of the report, which is kept for {{name}} until {{day}}</li>\n`;
  const template = Array.from({ length: size }, line).join('');
  return Mustache.render(template, { name: 'the team', day: 'Friday' }).split('\n');
});
