import PQueue from 'p-queue';
import { timed } from './timed.js';

await timed(async (size) => {
  const queue = new PQueue({ concurrency: 1 });
  const order = [];
  const add = (n) => queue.add(() => order.push(n), { priority: (n * 7919) % 101 });
  await Promise.all(Array.from({ length: size }, (_, n) => add(n)));
  return order;
});
