export { formatSeconds, formatShare, formatTime, formatWhole } from './format.js';
export { documentOf, tableOf } from './html.js';
export { Markup, markup } from './markup.js';
export { checkOutputs, save } from './saving.js';
export { printable } from './printable.js';
export { formatTable } from './table.js';
export { UserError } from './user-error.js';
