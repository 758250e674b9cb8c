import { concatMap, lastValueFrom, range, toArray } from 'rxjs';
import { timed } from './timed.js';

// The source emits at once and each step is asynchronous, so all the values wait in concatMap.
await timed((size) =>
  lastValueFrom(
    range(size).pipe(
      concatMap((n) => Promise.resolve(2 * n)),
      toArray(),
    ),
  ),
);
