import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { record } from '@growable/bench';
import { attempt, range, same } from '@growable/testing';
import fc from 'fast-check';
import { readTrace } from '../src/traces/read-trace.js';
import { logReplay } from '../src/workloads/log-replay.js';

const folder = mkdtempSync(join(tmpdir(), 'growable-'));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, 'log.json');

test('logs kinds, positions and counts, and no value', () => {
  const { array, save } = record(['secret', 'hidden']);
  array.push('private', 'unseen');
  array.shift();
  array.splice(-1, 5, 'covert');
  array.forEach(String);
  array[1] = array.indexOf('private');
  save(path);
  expect(readFileSync(path, 'utf8')).toBe(
    readFileSync(join(__dirname, 'logs/version-1.json'), 'utf8'),
  );
});

test('a log of version 1 opens', () => {
  expect(readTrace(join(__dirname, 'logs/version-1.json'))).toEqual({
    initialLength: 2,
    stopped: false,
    operations: [
      ['push', 2, 2],
      ['shift', 0, 1],
      ['splice', 2, 1, 1],
      ['get', 0, 3],
      ['search', 0, 2],
      ['set', 1, 1],
    ],
  });
});

test('the stand-in acts as the array, and its log replays alike on every list', () => {
  const uses = [
    (array, n) => array.push(...range(n % 3)),
    (array, n) => array.unshift(...range(n % 4)),
    (array) => [array.pop(), array.shift()],
    (array, n) => array.splice(n - 4, n % 3, ...range(n % 4)),
    (array, n) => [
      array[n],
      array.at(-1),
      array.slice(n - 5),
      array.indexOf(n, n - 6),
      array.includes(n),
      array.includes(NaN),
    ],
    (array, n) => (array[n] = NaN),
    (array, n) => (array.length = n),
    (array) => [array.sort() === array, [...array], array.map((item, index, all) => all[index])],
    (array) => Array.prototype.shift.call(array),
    (_array, n, underlying) => underlying.splice(n),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...uses), fc.nat(9)), { size: 'medium' });
  const property = fc.property(steps, (calls) => {
    const [model, underlying] = [
      [1, 2],
      [1, 2],
    ];
    const { array, save } = record(underlying);
    for (const [use, n] of [[uses[0], 1], ...calls]) {
      same(
        attempt(() => use(array, n, underlying)),
        attempt(() => use(model, n, model)),
        String(use),
      );
    }
    same(underlying, model);
    save(`${path}.gz`);
    const outcomes = Object.values(logReplay('', readTrace(`${path}.gz`)).contestants).map(
      (prepare) => {
        const trial = prepare(0);
        return trial.read(trial.run());
      },
    );
    for (const outcome of outcomes) same(outcome, outcomes[0]);
    same(outcomes[0][1].length, model.length);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('stops at its limit, says so once, and the array goes on working', () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation();
  const recording = record([], { limit: 3 });
  for (const item of range(3)) recording.array.push(item);
  expect(recording.stopped).toBe(false);
  for (const item of range(3)) recording.array.push(item);
  recording.save(path);
  const log = readTrace(path);
  expect([recording.stopped, log.stopped, log.operations.length, recording.array.length]).toEqual([
    true,
    true,
    3,
    6,
  ]);
  expect(warn.mock.calls).toEqual([['growable: recording stopped at its limit of 3 operations']]);
  expect(logReplay('log', log).title('')).toContain('stopped at its limit');
});

test('bad arguments are named', () => {
  expect(() => record(new Set())).toThrow('record: [object] is not an array');
  expect(() => record([], { limit: 0 })).toThrow('record: limit 0 is outside 1..');
});

test.each([
  [{ version: 2 }, 'the log is version 2, and this release reads version 1'],
  [{ initialLength: 2 ** 30 }, '"initialLength" is not a whole number'],
  [{ operations: [] }, 'the log has no operations'],
  [{ operations: [['sort', 0, 1]] }, 'operations[0] is not [kind, position, count]'],
  [
    {
      operations: [
        ['pop', 0, 1],
        ['get', 0, 1],
      ],
    },
    'operations[1] is out of range: get of 1 at 0, in 0 items',
  ],
  [{ operations: [['push', 1, 2 ** 26]] }, 'operations[0] passes the limit'],
])('a faulty log %j is named with its cause', (change, cause) => {
  writeFileSync(
    path,
    JSON.stringify({ format: 'growable-log', version: 1, initialLength: 1, ...change }),
  );
  expect(() => readTrace(path)).toThrow(`${path}: ${cause}`);
});
