import { createRequire } from 'node:module';
import { timed } from './timed.js';

// Its ES module is another file, which the swap does not touch.
const { Mutex } = createRequire(import.meta.url)('async-mutex');

await timed(async (size) => {
  const mutex = new Mutex();
  const order = [];
  await Promise.all(
    Array.from({ length: size }, (_, n) => mutex.runExclusive(() => order.push(n))),
  );
  return order;
});
