export { ByteBuffer } from './byte-buffer.js';
