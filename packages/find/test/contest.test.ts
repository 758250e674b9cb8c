import { Contest } from '../src/trying/contest.js';

const CHANGE = { file: 'app.js', before: '[]', after: 'new Deque()' };

/** Judges a change whose runs take these times, in a command that takes 1,000 ms without it. */
async function judged(times) {
  const left = [...times];
  const run = async ({ replacements: [{ before, after }] }) => ({
    milliseconds: before === after ? 1000 : left.shift(),
    exitCode: 0,
    stdout: '',
    stderr: '',
    loaded: [CHANGE.file],
  });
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
