import { range, same } from '@growable/testing';
import { replaceIn } from '../src/chunk.js';

test('more pieces than a call can take replace just their range', () => {
  const [array, pieces] = [range(6), range(300_000, 10)];
  replaceIn(array, 2, 4, pieces);
  same(array, [0, 1].concat(pieces, 4, 5));
});
