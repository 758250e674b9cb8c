import { Deque } from 'growable';

export const item: number | undefined = new Deque([1]).shift();
// @ts-expect-error the types come through under require too
export const text: string = new Deque([1]).get(0);
