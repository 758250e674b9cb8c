export { find } from './find.js';
