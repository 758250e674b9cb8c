import { Parser } from 'htmlparser2';
import { timed } from './timed.js';

// No tag is ever closed, so all of them wait on the parser's stack.
await timed((size) => {
  const events = [];
  const parser = new Parser({
    onopentagname: (name) => events.push(name),
    onclosetag: (name) => events.push(`/${name}`),
  });
  parser.end('<div><span>'.repeat(size / 2));
  return events;
});
