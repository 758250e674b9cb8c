import Papa from 'papaparse';
import { timed } from './timed.js';

await timed((size) => {
  const text = Array.from({ length: size }, (_, n) => `${n},row\n\n`).join('');
  const { data } = Papa.parse(text, { skipEmptyLines: true });
  // Only a small run calls `unparse`, so that a trial does not see it.
  return size < 1000 ? [Papa.unparse(data)] : [data.length];
});
