import { within, type Connection, type Reply, type Request, type Source } from './protocol.js';
import { Race } from './race.js';
import { groupsOf, type Heat, type Result } from './results.js';

/** Every heat runs in this many fresh processes for each contestant, and an unclear one in more. */
const PASSES = { fewest: 3, most: 5 };

/** After so many milliseconds, no workload begins more than the fewest passes. */
const PATIENCE = 85_000;

/** A workload of more heats than this, as one with dozens of calls is, gives each a quarter of the time. */
const MANY_HEATS = 20;

export interface Settings extends Source {
  /** About how long each contestant warms up for, and is then timed for, over the fewest passes. */
  readonly seconds: number;
  /** A contestant that takes more seconds than this for one run is cut off. */
  readonly timeLimit: number;
}

/**
 * Each pass goes through all the workloads, so that no figure comes from one spell of the machine.
 * Within a workload's pass, a contestant keeps its process from heat to heat.
 */
export async function measure(
  heats: readonly Heat[],
  { seconds, timeLimit, ...source }: Settings,
  connect: () => Connection,
  onProgress?: (status: string, share: number) => void,
): Promise<Result[]> {
  const races = heats.map((heat: Heat): Race => new Race(heat, timeLimit));
  const workloads = groupsOf(races, ({ heat }: Race): string => heat.workload);
  const deadline = performance.now() + PATIENCE;
  const connections = new Map<string, Connection>();

  async function ask(
    contestant: string,
    request: Request,
    limit: number,
  ): Promise<Reply | undefined> {
    const connection = connections.get(contestant) ?? connect();
    connections.set(contestant, connection);
    const reply = await within(limit, connection.ask({ ...source, ...request }));
    if (reply === undefined || reply.error !== undefined) {
      connection.stop();
      connections.delete(contestant);
    }
    return reply;
  }

  for (let pass = 0; pass < PASSES.most; pass++) {
    for (const [index, own] of workloads.entries()) {
      if (pass >= PASSES.fewest && performance.now() > deadline) break;
      const share = seconds / PASSES.fewest / (own.length > MANY_HEATS ? 4 : 1);
      const status = `[${pass + 1}/${PASSES.most}] measuring ${own[0].heat.workload}`;
      onProgress?.(status, (pass + index / workloads.length) / PASSES.most);
      try {
        for (const race of own) {
          await race.run(pass, share, ask, pass < PASSES.fewest ? undefined : race.unclear);
        }
      } finally {
        for (const connection of connections.values()) connection.stop();
        connections.clear();
      }
    }
  }
  return races.map(({ result }: Race): Result => result);
}
