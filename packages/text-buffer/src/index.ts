export { TextBuffer, type TextPosition } from './text-buffer.js';
