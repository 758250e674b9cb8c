import { Contest } from '../src/trying/contest.js';

const CHANGE = { file: 'app.js', before: '[]', after: 'new Deque()' };

const runOf = (milliseconds) => ({
  milliseconds,
  exitCode: 0,
  stdout: '',
  stderr: '',
  loaded: [CHANGE.file],
});

/**
 * Judges a change whose runs take these times. Without it the command takes 1,000 ms, or the times
 * in `bare` when nothing is preloaded.
 */
async function judged(times, bare = [1000]) {
  const left = [...times];
  const timeOf = ({ before, after }) => (before === after ? 1000 : left.shift());
  const run = async (plan) => runOf(plan ? timeOf(plan.files[0]) : bare.shift());
  const { outcome } = await new Contest(run, [CHANGE], 1000).judge([CHANGE]);
  return { outcome, runs: times.length - left.length };
}

test.each([
  [100, 'faster', 1],
  [2000, 'no gain', 2],
])('a change that takes %i ms is clear at once: %s', async (time, outcome, runs) => {
  expect(await judged([time, time, time, time])).toEqual({ outcome, runs });
});

test.each([0, 1, 2, 3])('a busy machine in run %i does not hide a gain', async (run) => {
  expect((await judged([700, 700, 700, 700].with(run, 2000))).outcome).toBe('faster');
});

test.each([0, 1, 2, 3])('luck in run %i does not make a gain', async (run) => {
  expect((await judged([1000, 1000, 1000, 1000].with(run, 700))).outcome).toBe('no gain');
});

test.each([
  ['by far', [3000], 1000, 'not tried'],
  ['by a little', [1300], 1000, 'no gain'],
  ['but the change gains even with one', [3000, 3000], 500, 'faster'],
])('a command is slower with no preload %s', async (_when, bare, time, outcome) => {
  expect((await judged([time, time, time, time], bare)).outcome).toBe(outcome);
});

test('one lucky unchanged run does not deny a gain', async () => {
  const unchanged = [2200, 700, 1900, 2000, 2100, 2000];
  const isChanged = (plan) => plan?.files[0].after === CHANGE.after;
  const run = async (plan) => runOf(isChanged(plan) ? 700 : unchanged.shift());
  expect(await new Contest(run, [CHANGE], 1000).judge([CHANGE])).toMatchObject({
    outcome: 'not tried',
    detail: expect.stringContaining('varies from 0.7 s to 2.2 s'),
  });
});

test('a change is not compared with the runs of a quieter time', async () => {
  let runs = 0;
  const run = async (plan) => {
    const slowdown = runs++ < 2 ? 1 : 2;
    const isChanged = plan?.files[0].after === CHANGE.after;
    return runOf(slowdown * (isChanged ? 500 : 1000));
  };
  const contest = new Contest(run, [CHANGE], 1000);
  await contest.judge([CHANGE]);
  expect(await contest.judge([CHANGE])).toMatchObject({
    outcome: 'faster',
    times: { unchanged: 2000, changed: 1000 },
  });
});
