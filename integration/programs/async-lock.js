import AsyncLock from 'async-lock';
import { timed } from './timed.js';

// One task in ten jumps the queue.
await timed(async (size) => {
  const lock = new AsyncLock({ maxPending: Infinity });
  const order = [];
  const acquire = (n) =>
    lock.acquire('key', async () => order.push(n), { skipQueue: n % 10 === 9 });
  await Promise.all(Array.from({ length: size }, (_, n) => acquire(n)));
  return order;
});
