import * as root from 'growable';
import { Deque, type IList } from 'growable/deque';
import { AbstractList } from 'growable/list';
import { segment } from 'growable/views';

// A class with protected members is assignable only to the very same declaration.
export const fromSubpath: root.Deque<number> = Deque.of(1);
export const fromRoot: Deque<number> = root.Deque.of(1);
export const base: AbstractList<number> = fromRoot;
export const list: IList<number> = root.GapBuffer.from(segment([1]));
