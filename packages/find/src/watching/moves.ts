// What each call costs an Array and would cost each list, counted in items moved. A list can only
// save the part of a call's time that goes to moves which it would not make.

import { KINDS, LISTS, type Method, type Tally } from '../protocol.js';

/** Filling a list costs about this many moves an item, so a few edits to a fresh copy gain nothing. */
const FILLING = 8;

/** What any edit costs each list. These only have to rank the lists as the benchmark does. */
const OVERHEAD = { Deque: 16, GapBuffer: 24, ChunkedList: 32 };

/** An edit inside a chunk moves about half of it. */
const HALF_CHUNK = 256;

interface History {
  readonly id: number;
  /** Where the last edit ended, and the length that it left. */
  gap: number;
  length: number;
  hasInserts: boolean;
}

export class Moves {
  private readonly edited: WeakMap<object, History> = new WeakMap();
  private readonly searched: WeakSet<object> = new WeakSet();
  private lastId: number = 0;

  /** Adds a call that is about to be made to the tally, and gives the Array's moves. */
  add(tally: Tally, method: Method, array: object, length: number, args: unknown[]): number {
    if (method === 'shift') return this.addEdit(tally, array, length, 0, 1, 0);
    if (method === 'unshift') return this.addEdit(tally, array, length, 0, 0, args.length);
    if (method === 'splice') {
      const wanted = numberOr(args[0], length >> 1);
      const start = clamp(wanted < 0 ? length + wanted : wanted, length);
      const removed = clamp(numberOr(args[1], args.length === 1 ? length : 0), length - start);
      return this.addEdit(tally, array, length, start, removed, Math.max(args.length - 2, 0));
    }
    if (KINDS[method] === 'search') {
      // A Set can only add at its end, so after an insert it would have to be filled again.
      if (!this.searched.has(array) || this.edited.get(array)?.hasInserts) {
        addFilling(tally, length);
      }
      this.searched.add(array);
    }
    tally.moves.Array += length;
    return length;
  }

  idOf(array: object): number | undefined {
    return this.edited.get(array)?.id;
  }

  private addEdit(
    tally: Tally,
    array: object,
    length: number,
    start: number,
    removed: number,
    added: number,
  ): number {
    let history = this.edited.get(array);
    if (history === undefined) {
      history = { id: ++this.lastId, gap: start, length, hasInserts: false };
      this.edited.set(array, history);
      addFilling(tally, length);
    }
    // `push` and `pop` are not watched, but they show in the length.
    const wasBackEdited = length !== history.length;
    if (wasBackEdited || start > 0) tally.offFront++;

    const written = removed + added;
    const after = removed === added ? 0 : length - start - removed;
    const toEnd = Math.min(start, after);
    const toGap = wasBackEdited
      ? Math.min(history.gap, history.length - history.gap) + toEnd
      : Math.abs(start - history.gap);
    const { moves } = tally;
    moves.Array += written + after;
    moves.Deque += written + OVERHEAD.Deque + toEnd;
    moves.GapBuffer += written + OVERHEAD.GapBuffer + toGap;
    moves.ChunkedList += written + OVERHEAD.ChunkedList + (toEnd === 0 ? 0 : HALF_CHUNK);
    history.hasInserts ||= added > 0;
    history.gap = start + added;
    history.length = length - removed + added;
    return written + after;
  }
}

function addFilling({ moves }: Tally, length: number): void {
  for (const list of LISTS) moves[list] += FILLING * length;
}

/** To convert anything else to a number could run the program's own code. */
function numberOr(value: unknown, otherwise: number): number {
  return typeof value === 'number' ? value || 0 : otherwise;
}

function clamp(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}
