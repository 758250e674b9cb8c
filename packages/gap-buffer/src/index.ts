export { GapBuffer, type TypedGapBuffer } from './gap-buffer.js';
export { TextBuffer, type TextPosition } from './text/text-buffer.js';
