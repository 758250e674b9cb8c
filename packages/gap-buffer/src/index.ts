export { GapBuffer, type TypedGapBuffer } from './gap-buffer.js';
export { TextBuffer } from './text-buffer.js';
