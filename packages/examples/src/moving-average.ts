// Averages the last three samples, in O(1) a sample.
//
//     node packages/examples/dist/esm/moving-average.js

import { Deque } from '@growable/deque';

function* movingAverages(samples: Iterable<number>, width: number): Generator<number> {
  let sum = 0;
  const window = Deque.typed(Float64Array, [], {
    maxLength: width,
    onEvict(oldest: number): void {
      sum -= oldest;
    },
  });
  for (const sample of samples) {
    sum += sample;
    window.push(sample);
    yield sum / window.length;
  }
}

console.log([...movingAverages([2, 4, 6, 11, 1], 3)].join(' '));
