export { record, type Recording, type RecordOptions } from './recording/record.js';
