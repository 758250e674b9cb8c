import { measure } from '../src/measuring/measure.js';

const ROLES = { Array: 'peer', denque: 'peer', Deque: 'ours', MiniDeque: 'ours', mine: 'yours' };

/** Measures made-up contestants. Each gives its reply to a request in its nth process, at a tick of a shared clock. */
async function raced(contestants) {
  const processes = {};
  let tick = 0;
  const connect = () => {
    let name;
    return {
      async ask(request) {
        if (name === undefined) processes[(name = request.contestant)] = (processes[name] ?? 0) + 1;
        return {
          operations: 1,
          digest: 1,
          ...(await contestants[name](request, processes[name], tick++)),
        };
      },
      stop() {},
    };
  };
  const entrants = Object.keys(contestants).map((contestant) => ({
    contestant,
    role: ROLES[contestant],
  }));
  const [result] = await measure(
    [{ workload: 'queue', entrants }],
    { seconds: 0.01, timeLimit: 0.02 },
    connect,
  );
  return { ...result, processes };
}

const taking =
  (timeIn) =>
  ({ action }, process, tick) =>
    action === 'time' ? { nanoseconds: timeIn(process, tick) } : {};
const steady = taking(() => 100);

test('a slow spell of the machine cancels out, and a clear figure needs three processes', async () => {
  const spell = (tick) => (tick % 25 < 10 ? 3 : 1);
  const { timings, processes } = await raced({
    Array: taking((_process, tick) => 100 * spell(tick)),
    Deque: taking((_process, tick) => 25 * spell(tick)),
  });
  expect([timings[1], processes.Deque]).toMatchObject([{ speed: 4, low: 4, high: 4 }, 3]);
});

test('the range covers every process, and only an unclear contestant gets more of them', async () => {
  const { timings, processes } = await raced({
    Array: steady,
    Deque: taking((process) => (process === 2 ? 50 : 25)),
    mine: steady,
    denque: taking(() => 50),
  });
  expect(timings[1]).toMatchObject({
    speed: 4,
    low: 2,
    high: 4,
    againstPeer: { speed: 2, low: 1, high: 2 },
  });
  expect(processes.Deque).toBeGreaterThan(processes.mine);
});

const BUGS = [
  [() => ({ error: 'broken\n at denque.js' }), 'broken'],
  [
    (request) => ({ ...steady(request), digest: 2 }),
    "its items differ from Array's after the same steps",
  ],
];

test.each(BUGS)("a peer's bug leaves it out, and the run goes on: %#", async (denque, reason) => {
  expect(await raced({ Array: steady, denque, Deque: steady })).toMatchObject({
    timings: [{ contestant: 'Array' }, { contestant: 'Deque', speed: 1 }],
    leftOut: [{ contestant: 'denque', reason }],
  });
});

test.each(BUGS)(
  "the same bug in our list, or in the user's, is an error: %#",
  async (bug, reason) => {
    for (const name of ['Deque', 'MiniDeque', 'mine']) {
      await expect(raced({ Array: steady, [name]: bug })).rejects.toThrow(
        `${name} failed on queue: ${reason}`,
      );
    }
  },
);

test('a baseline that is cut off is not tried again, and bounds the speeds', async () => {
  const hanging = ({ action }) => (action === 'warm up' ? new Promise(() => {}) : {});
  const { timings, processes } = await raced({ Array: hanging, Deque: steady });
  expect([timings, processes.Array]).toMatchObject([[{ cutOff: true }, { speed: 200_000 }], 1]);
});
