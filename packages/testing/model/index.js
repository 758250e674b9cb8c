// A seeded model test with no dependencies, so that it runs in any engine. The soak script and the
// cross-runtime tests share it.

import { bytesSubject } from './bytes.js';
import { endsSubject } from './ends.js';
import { pagedSubject, plainSubject, TYPED_KINDS, typedSubject } from './lists.js';
import { rekeyedSubjects } from './rekeyed.js';
import { sortedSubject } from './sorted.js';
import { textSubject } from './text.js';
import { windowSubject } from './windows.js';

export { TYPED_KINDS } from './lists.js';
export { findFault, generateSteps, seededRandom, shrink } from './steps.js';

/** What to test in turn. Each typed list comes up once, and is followed by two of the others. */
export function subjectsOf({
  Deque,
  PaddedArray,
  GapBuffer,
  ChunkedList,
  MiniDeque,
  SortedList,
  TextBuffer,
  ByteBuffer,
}) {
  const plain = [Deque, PaddedArray, GapBuffer, ChunkedList].map(plainSubject);
  const special = [
    pagedSubject(Deque),
    endsSubject(MiniDeque),
    windowSubject(plainSubject(Deque)),
    windowSubject(typedSubject(Deque, Float64Array)),
    sortedSubject(SortedList, 1),
    sortedSubject(SortedList, -1),
    ...rekeyedSubjects(SortedList),
    textSubject(TextBuffer),
    bytesSubject(ByteBuffer),
  ];
  return [Deque, PaddedArray, GapBuffer]
    .flatMap((List) => TYPED_KINDS.map((Kind) => typedSubject(List, Kind)))
    .flatMap((typed, turn) => [typed, plain[turn % plain.length], special[turn % special.length]]);
}
