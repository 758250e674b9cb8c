// The ways to hold a text, behind one interface.

import type { Text } from '@codemirror/state';
import { TextBuffer } from '@growable/text-buffer';
import { spliceInto } from './splicing.js';
import { optional } from './workload.js';

/** One way to hold a text. Each edit's text is put in its preferred form before the timing. */
export interface Editor<Document = unknown, Insertion = unknown> {
  open(text: string): Document;
  prepare(text: string): Insertion;
  replace(document: Document, start: number, end: number, insertion: Insertion): Document;
  close(document: Document): string;
  /** The line and the character of an index, both from 0, added together. */
  locate?(document: Document, index: number): number;
}

interface Rope {
  insert(index: number, text: string): unknown;
  del(index: number, count: number): unknown;
  toString(): string;
}

interface PieceTree {
  insert(index: number, text: string): void;
  delete(index: number, count: number): void;
  getLinesRawContent(): string;
  getPositionAt(index: number): { lineNumber: number; column: number };
}

interface PieceTreeBuilder {
  acceptChunk(text: string): void;
  finish(normaliseEndings: boolean): { create(defaultEnding: number): PieceTree };
}

// Neither has types that a strict ES module can import.
type RopeModule = { default: new (text: string) => Rope };
type PiecesModule = { PieceTreeTextBufferBuilder: new () => PieceTreeBuilder };
const untyped = (name: string): Promise<unknown> => optional(import(name));

const codeMirror = await optional(import('@codemirror/state'));
const rope = (await untyped('jumprope')) as RopeModule | undefined;
const pieces = ((await untyped('vscode-textbuffer')) as { default: PiecesModule } | undefined)
  ?.default;

/** VS Code reads a file in pieces of this size. */
const PIECE_LENGTH = 65_536;

const unchanged = (text: string): string => text;
const codeUnits = (text: string): string[] => text.split('');
const lines = (text: string): Text =>
  (codeMirror as NonNullable<typeof codeMirror>).Text.of(text.split('\n'));

const ARRAY: Editor<string[], string[]> = {
  open: codeUnits,
  prepare: codeUnits,
  replace(array: string[], start: number, end: number, units: string[]): string[] {
    spliceInto(array, start, end, units);
    return array;
  },
  close: (array: string[]): string => array.join(''),
};

const STRING: Editor<string, string> = {
  open: unchanged,
  prepare: unchanged,
  replace: (text: string, start: number, end: number, added: string): string =>
    text.slice(0, start) + added + text.slice(end),
  close: unchanged,
};

const CODEMIRROR: Editor<Text, Text> = {
  open: lines,
  prepare: lines,
  replace: (text: Text, start: number, end: number, added: Text): Text =>
    text.replace(start, end, added),
  close: (text: Text): string => text.toString(),
  locate(text: Text, index: number): number {
    const { number, from } = text.lineAt(index);
    return number - 1 + index - from;
  },
};

const JUMPROPE: Editor<Rope, string> = {
  open: (text: string): Rope => new (rope as RopeModule).default(text),
  prepare: unchanged,
  replace(rope: Rope, start: number, end: number, added: string): Rope {
    if (end > start) rope.del(start, end - start);
    if (added !== '') rope.insert(start, added);
    return rope;
  },
  close: (rope: Rope): string => rope.toString(),
};

const PIECE_TREE: Editor<PieceTree, string> = {
  open(text: string): PieceTree {
    const builder = new (pieces as PiecesModule).PieceTreeTextBufferBuilder();
    // The builder drops a byte-order mark, which an edit does not.
    const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
    for (let at = mark.length; at < text.length; at += PIECE_LENGTH) {
      builder.acceptChunk(text.slice(at, at + PIECE_LENGTH));
    }
    return this.replace(builder.finish(false).create(1), 0, 0, mark);
  },
  prepare: unchanged,
  replace(tree: PieceTree, start: number, end: number, added: string): PieceTree {
    if (end > start) tree.delete(start, end - start);
    if (added !== '') tree.insert(start, added);
    return tree;
  },
  close: (tree: PieceTree): string => tree.getLinesRawContent(),
  locate(tree: PieceTree, index: number): number {
    const { lineNumber, column } = tree.getPositionAt(index);
    return lineNumber + column - 2;
  },
};

const TEXT_BUFFER: Editor<TextBuffer, string> = {
  open: (text: string): TextBuffer => new TextBuffer(text),
  prepare: unchanged,
  replace(buffer: TextBuffer, start: number, end: number, added: string): TextBuffer {
    buffer.replace(start, end, added);
    return buffer;
  },
  close: (buffer: TextBuffer): string => buffer.toString(),
  locate(buffer: TextBuffer, index: number): number {
    const { line, character } = buffer.positionAt(index);
    return line + character;
  },
};

/** Those that know their lines. */
export const LINE_EDITORS: Readonly<Record<string, Editor>> = {
  ...(codeMirror && { 'CodeMirror Text': CODEMIRROR }),
  ...(pieces && { 'piece tree': PIECE_TREE }),
  TextBuffer: TEXT_BUFFER,
};

/** Those made for large texts. */
export const ROPES: Readonly<Record<string, Editor>> = {
  ...(rope && { jumprope: JUMPROPE }),
  ...LINE_EDITORS,
};

export const EDITORS: Readonly<Record<string, Editor>> = {
  Array: ARRAY,
  'string slices': STRING,
  ...ROPES,
};
