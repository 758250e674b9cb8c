import fc from 'fast-check';
import { agree, ODD_ARGUMENTS, same, seededRandom } from './oracle.js';

const SEED = 20_26;

export function describeCommands(subject) {
  const oddItem = fc.constantFrom(undefined, null, NaN, -0, 'a');
  const wholeItem = fc.nat(9).map(subject.item);
  const item = subject.typed ? wholeItem : fc.oneof({ arbitrary: wholeItem, weight: 4 }, oddItem);
  const items = fc.array(item, { maxLength: 24, size: 'max' });
  const index = fc.oneof({ arbitrary: fc.nat(30), weight: 3 }, fc.constantFrom(...ODD_ARGUMENTS));

  const call = (method, ...args) => fc.tuple(fc.constant(method), fc.tuple(...args));
  /** A call that leaves out any number of its last arguments. */
  const partial = (method, ...args) =>
    fc
      .tuple(call(method, ...args), fc.nat(args.length))
      .map(([[, all], count]) => [method, all.slice(0, count)]);

  const command = fc.oneof(
    ...['pop', 'shift', 'reverse', 'shrinkToFit'].map((method) => call(method)),
    ...['push', 'unshift'].flatMap((method) => [
      call(method, item),
      partial(method, item, item, item),
    ]),
    ...['get', 'at', 'removeAt', 'rotate', 'reserve'].map((method) => call(method, index)),
    ...['set', 'insert', 'resize'].map((method) => call(method, index, item)),
    ...['indexOf', 'lastIndexOf', 'includes'].map((method) => partial(method, item, index)),
    ...['pushAll', 'unshiftAll'].map((method) => call(method, items)),
    partial('splice', index, index, item, item),
    partial('slice', index, index),
    partial('copyWithin', index, index, index),
    call('fill', item, index, index),
    call('insertAll', index, items),
    call('replaceRange', index, index, items),
    call('removeRange', index, index),
    call('remove', item),
    call(
      'removeWhere',
      item.map((doomed) => (value) => value === doomed),
    ),
  );

  test('any sequence of commands agrees with Array', () => {
    const commands = fc.array(command, { maxLength: 80, size: 'max' });
    const property = fc.property(items, commands, (initial, calls) => {
      const array = initial.slice();
      const list = subject.create(initial);
      for (const [method, args] of calls) {
        agree(list, array, method, args);
        same([...list], array);
        same(list.capacity >= list.length, true);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 120 });
  });

  test('a long list edited at a few wandering places agrees with Array', () => {
    const random = seededRandom(SEED);
    const below = (bound) => Math.floor(random() * bound);
    const array = subject.items(300);
    const list = subject.create(array);
    const places = [20, 150, 280];
    for (let step = 0; step < 3000; step++) {
      const place = below(places.length);
      const wander = below(20) === 0 ? below(400) - 200 : below(5) - 2;
      const start = Math.min(Math.max(places[place] + wander, 0), array.length);
      const size = () => below(below(30) === 0 ? 120 : 3);
      const end = Math.min(start + size(), array.length);
      const atEnd = ['push', 'unshift', 'pop', 'shift'].at(below(80));
      if (atEnd === undefined) {
        agree(list, array, 'replaceRange', [start, end, subject.items(size(), step)]);
      } else agree(list, array, atEnd, [subject.item(step)]);
      places[place] = start;
    }
  });
}
