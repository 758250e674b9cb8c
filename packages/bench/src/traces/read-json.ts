import { constants } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { UserError } from '@growable/report';

/** 512 MB, which is just under the longest string that V8 can hold. */
const MAX_BYTES = Math.min(512_000_000, constants.MAX_STRING_LENGTH);
const TOO_LARGE = 'the file is over the limit of 512 MB unpacked';

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read the file',
  ERR_BUFFER_TOO_LARGE: TOO_LARGE,
  Z_BUF_ERROR: 'the gzip data is truncated',
  Z_DATA_ERROR: 'the gzip data is damaged',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'the text is truncated, or is neither UTF-8 nor UTF-16',
};

/** Gives the file's object to `check`. A `UserError` from either names the file and the fault. */
export function readJson<T>(path: string, check: (json: Record<string, unknown>) => T): T {
  try {
    return check(parseObject(readText(path)));
  } catch (error: unknown) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}

function parseObject(text: string): Record<string, unknown> {
  if (text.trim() === '') throw new UserError('the file is empty');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error: unknown) {
    throw new UserError(`the JSON is truncated or malformed (${(error as Error).message})`);
  }
  if (typeof json !== 'object' || json === null) throw new UserError('the JSON is not an object');
  return json as Record<string, unknown>;
}

/** The text of a JSON file: gzipped or not, in UTF-8 or UTF-16, with or without a BOM. */
function readText(path: string): string {
  try {
    if (statSync(path).size > MAX_BYTES) throw new UserError(TOO_LARGE);
    const stored = readFileSync(path);
    const isGzipped = stored[0] === 0x1f && stored[1] === 0x8b;
    const bytes = isGzipped ? gunzipSync(stored, { maxOutputLength: MAX_BYTES }) : stored;
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (error: unknown) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UserError(CAUSES[code] ?? message);
  }
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
