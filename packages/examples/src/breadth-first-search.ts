// Finds the shortest way through a maze, with a Deque as the frontier.
//
//     node packages/examples/dist/esm/breadth-first-search.js

import { Deque } from '@growable/deque';

const ROWS = ['#########', '#S..#...#', '#.#.#.#.#', '#.#...#E#', '#########'];

function stepsToExit(rows: readonly string[]): number | undefined {
  const cells = rows.join('');
  const width = rows[0].length;
  const start = cells.indexOf('S');
  const seen = new Set([start]);
  const frontier = Deque.of({ cell: start, steps: 0 });
  for (let next = frontier.shift(); next !== undefined; next = frontier.shift()) {
    const { cell, steps } = next;
    if (cells[cell] === 'E') return steps;
    for (const neighbour of [cell - width, cell - 1, cell + 1, cell + width]) {
      if (cells[neighbour] === '#' || seen.has(neighbour)) continue;
      seen.add(neighbour);
      frontier.push({ cell: neighbour, steps: steps + 1 });
    }
  }
  return undefined;
}

console.log(`${String(stepsToExit(ROWS))} steps`);
