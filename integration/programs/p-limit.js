import pLimit from 'p-limit';
import { timed } from './timed.js';

await timed((size) => {
  const limit = pLimit(4);
  return Promise.all(Array.from({ length: size }, (_, n) => limit(() => 2 * n)));
});
