export { GapBuffer } from './gap-buffer.js';
