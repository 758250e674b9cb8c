import Table from 'cli-table3';
import { printable } from './printable.js';

/** The first row is the headings. The first column is wrapped if it is wider than `widest`. */
export function formatTable(cells: readonly string[][], widest: number = Infinity): string {
  const [head, ...rows] = cells.map((row: string[]): string[] => row.map(printable));
  const isWrapped = rows.some(([label]: string[]): boolean => label.length > widest);
  const table = new Table({
    head,
    colWidths: isWrapped ? [widest] : [],
    wordWrap: isWrapped,
    colAligns: head.map((_: string, column: number): 'left' | 'right' =>
      column === 0 ? 'left' : 'right',
    ),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  return table.toString();
}
