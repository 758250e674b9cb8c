const CLEAR_LINE = '\r\x1b[K';

/** Says what is running: on one line that is rewritten on a terminal, and line by line in a pipe. */
export async function withProgress<T>(status: string, work: () => Promise<T>): Promise<T> {
  const { isTTY } = process.stderr;
  process.stderr.write(isTTY ? status : `${status}\n`);
  try {
    return await work();
  } finally {
    if (isTTY) process.stderr.write(CLEAR_LINE);
  }
}
