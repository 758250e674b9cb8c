import Table from 'cli-table3';
import { printable } from './printable.js';

/** The first row is the headings. */
export function formatTable(cells: readonly string[][]): string {
  const [head, ...rows] = cells.map((row: string[]): string[] => row.map(printable));
  const table = new Table({
    head,
    colAligns: head.map((_: string, column: number): 'left' | 'right' =>
      column === 0 ? 'left' : 'right',
    ),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  return table.toString();
}
