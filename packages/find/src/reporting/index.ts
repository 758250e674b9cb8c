export { asPage, asText } from './render.js';
export { reportOn } from './report.js';
