import type { Connection, Reply, Request, Source } from './protocol.js';
import { Race } from './race.js';
import type { Heat, Result } from './results.js';

/** Every heat runs in this many fresh processes for each contestant, and an unclear one in more. */
export const PASSES = { fewest: 3, most: 5 };

/** A workload of dozens of calls gives each this share of the usual time. */
const SHARE_PER_CALL = 0.25;

export interface Settings extends Source {
  /** About how long each contestant warms up for, and is then timed for, over the fewest passes. */
  readonly seconds: number;
  /** A contestant that takes more seconds than this for one run is cut off. */
  readonly timeLimit: number;
}

/** Measures the heats of one workload. Within a pass, a contestant keeps its process from heat to heat. */
export async function measure(
  heats: readonly Heat[],
  { seconds, timeLimit, ...source }: Settings,
  connect: () => Connection,
  onPass?: (pass: number) => void,
): Promise<Result[]> {
  const races = heats.map((heat: Heat): Race => new Race(heat, timeLimit));
  const share = (seconds / PASSES.fewest) * (heats[0].call === undefined ? 1 : SHARE_PER_CALL);
  const connections = new Map<string, Connection>();

  async function ask(
    contestant: string,
    request: Request,
    limit: number,
  ): Promise<Reply | undefined> {
    const connection = connections.get(contestant) ?? connect();
    connections.set(contestant, connection);
    let timeout: NodeJS.Timeout | undefined;
    const late = new Promise((resolve: (none: undefined) => void): void => {
      timeout = setTimeout(resolve, limit * 1000, undefined);
    });
    const reply = await Promise.race([connection.ask({ ...request, ...source }), late]);
    clearTimeout(timeout);
    if (reply === undefined || reply.error !== undefined) {
      connection.stop();
      connections.delete(contestant);
    }
    return reply;
  }

  for (let pass = 0; pass < PASSES.most; pass++) {
    onPass?.(pass);
    try {
      for (const race of races) {
        await race.run(pass, share, ask, pass < PASSES.fewest ? undefined : race.unclear);
      }
    } finally {
      for (const connection of connections.values()) connection.stop();
      connections.clear();
    }
  }
  return races.map(({ result }: Race): Result => result);
}
