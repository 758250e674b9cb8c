// How a preload hands what it saw to the command that started it.

import { renameSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { FOLDER_VARIABLE } from '../protocol.js';

export const FOLDER = process.env[FOLDER_VARIABLE];

// Taken now, before a test can fake them.
const [write, rename, stringify] = [writeFileSync, renameSync, JSON.stringify];
const STEM = `${FOLDER ?? ''}/${process.pid}-${threadId}-${Date.now()}`;

let count = 0;

/** It replaces what was saved with that ending. In two steps, so that no file is read half written. */
export function saveAs(ending: string, content: unknown): void {
  ignoringErrors((): void => {
    write(STEM, stringify(content));
    rename(STEM, STEM + ending);
  });
}

export function saveEach(ending: string, contents: readonly unknown[]): void {
  for (const content of contents) saveAs(`-${count++}${ending}`, content);
}

/** Our own failures, such as a folder that is gone, are not the program's. */
export function ignoringErrors(action: () => void): void {
  try {
    action();
  } catch {
    // The report says what is missing.
  }
}
