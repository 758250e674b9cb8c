import { LINE_END, shown } from '../files.js';
import { parseTree, type Tree } from './tree.js';

/** A longer line is cut down to this many characters. */
const LONGEST_EXCERPT = 100;

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly source: SourceFile;
  readonly line: number;
  readonly column: number;
}

export class SourceFile {
  readonly path: string;
  /** Nothing, if it could not be read. */
  readonly text: string | undefined;
  private cachedLines: string[] | undefined;
  private parsed: { tree: Tree | undefined } | undefined;

  constructor(path: string, text: string | undefined) {
    this.path = path;
    this.text = text;
  }

  get lines(): readonly string[] {
    return (this.cachedLines ??= this.text?.split(LINE_END) ?? []);
  }

  /** Nothing, if it could not be read or parsed. */
  get tree(): Tree | undefined {
    this.parsed ??= { tree: this.text === undefined ? undefined : parseTree(this.path, this.text) };
    return this.parsed.tree;
  }
}

export function nameOf({ source, line }: Position): string {
  return `${shown(source.path)}:${line}`;
}

/** The text of a line, or of a minified one the part around the column. */
export function excerptAt({ source, line, column }: Position): string {
  const text = source.lines[line - 1] ?? '';
  if (text.trim().length <= LONGEST_EXCERPT) return text.trim();
  const [before, after] = [text.slice(0, column - 1).trimStart(), text.slice(column - 1).trimEnd()];
  const reach = LONGEST_EXCERPT / 2;
  return (
    (before.length > reach ? `... ${before.slice(-reach)}` : before) +
    (after.length > reach ? `${after.slice(0, reach)} ...` : after)
  );
}
