import { binarySearch, lowerBound, SortedList, type IReadonlyList } from 'growable';
import { exactly } from './exactly.js';

interface Player {
  name: string;
  score: number;
}
declare const players: Player[];

exactly<SortedList<number, number>>()(new SortedList([2, 1]));
exactly<SortedList<Date, Date>>()(new SortedList<Date>());
exactly<SortedList<Player, number>>()(new SortedList(players, { key: (p) => p.score }));
exactly<SortedList<Player, Player>>()(
  new SortedList(players, { compare: (a, b) => a.score - b.score }),
);
exactly<SortedList<Player, string>>()(
  new SortedList(players, { key: (p) => p.name, compare: (a, b) => a.localeCompare(b) }),
);
exactly<SortedList<string, string>>()(new SortedList(['a'], { descending: true }));
export const empty: SortedList<string> = new SortedList();
export const board = new SortedList<Player, number>([], { key: (p) => p.score, descending: true });
exactly<boolean>()(board.update(players[0], (p) => p.score++));
export const readable: IReadonlyList<Player> = board;
exactly<Player | undefined>()(board.item(board.upperBound(150) - 1));
export const generic = <T extends number>(items: T[]) => new SortedList(items, { key: (n) => n });

exactly<number>()(lowerBound(players, 100, (player, score) => player.score - score));
exactly<number>()(binarySearch(players, 'a', (player, name) => player.name.localeCompare(name)));

// @ts-expect-error plain objects have no order
new SortedList(players);
// @ts-expect-error nor have they in an empty list
new SortedList<Player>();
// @ts-expect-error nor with an empty array
new SortedList<Player>([]);
// @ts-expect-error nor as keys
new SortedList(players, { key: (p) => ({ score: p.score }) });
// @ts-expect-error arrays would be compared as text
new SortedList(players, { key: (p) => [p.score, p.name] });
// @ts-expect-error a bound takes a key
board.lowerBound(players[0]);
// @ts-expect-error a key of another type needs a comparator
lowerBound(['a'], 1);
// @ts-expect-error the list chooses the place
board.push(players[0]);
