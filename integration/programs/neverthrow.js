import neverthrow from 'neverthrow';
import { timed } from './timed.js';

const { ok, Result } = neverthrow;

await timed((size) => Result.combine(Array.from({ length: size }, (_, n) => ok(n))).value);
