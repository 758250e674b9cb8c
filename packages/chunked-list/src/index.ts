export { ChunkedList } from './chunked-list.js';
