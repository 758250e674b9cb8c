import pug from 'pug';
import { timed } from './timed.js';

const TEMPLATE = Array.from({ length: 100 }, (_, n) => `p.row(id="r${n}") Row #{name}\n`).join('');

await timed((size) => Array.from({ length: size }, (_, name) => pug.render(TEMPLATE, { name })));
