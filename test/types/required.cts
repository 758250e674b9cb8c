import { Deque } from 'growable';
import { Deque as FromSubpath } from 'growable/deque';
// eslint-disable-next-line @typescript-eslint/no-require-imports -- how denque's users import it
import Denque = require('growable/denque-compat');

export const item: number | undefined = new Deque([1]).shift();
// @ts-expect-error the types come through under require too
export const text: string = new Deque([1]).get(0);

export const removed: string[] = new Denque(['a']).remove(0, 1);

export const same: Deque<number> = new FromSubpath([1]);
