import { range, same } from './oracle.js';
import { FOLDING_METHODS, VISITING_METHODS } from './reads.js';

export function describeCallbacks(subject) {
  const { item, items, of, create } = subject;

  /** Edits that work alike on an Array and on a list. */
  const EDITS = {
    push: (target) => target.push(item(50)),
    pop: (target) => target.pop(),
    shift: (target) => target.shift(),
    unshift: (target) => target.unshift(item(50)),
    splice: (target) => target.splice(1, 2, item(50)),
    'a cut and a push': (target) => target.splice(3, 1) && target.push(item(50)),
    reverse: (target) => target.reverse(),
    truncation: (target) => (target.length = 1),
    growth: (target) => target.splice(2, 0, ...items(40, 50)),
    rotate: (target) => (target.rotate ? target.rotate(1) : target.unshift(target.pop())),
    shrinkToFit: (target) => target.shrinkToFit?.(),
  };

  /** Runs `loop` on Array and on each layout, with a visitor that edits on its second call. */
  function agreeWhileEditing(edit, loop) {
    const run = (target) => {
      const seen = [];
      const result = loop(target, (...values) => {
        if (seen.push(values) === 2) edit(target);
      });
      return { seen, result, after: [...target] };
    };
    for (const build of subject.layouts(items(5))) same(run(build()), run(items(5)), String(loop));
  }

  describe.each(Object.keys(EDITS))('a loop that meets %s', (name) => {
    const edit = EDITS[name];

    test('goes on as on Array, through a callback', () => {
      for (const method of VISITING_METHODS) {
        const keepGoing = !/^(some|find)/.test(method);
        agreeWhileEditing(edit, (target, visit) =>
          target[method]((value, index) => visit(value, index) ?? keepGoing),
        );
      }
      for (const method of FOLDING_METHODS) {
        agreeWhileEditing(edit, (target, visit) =>
          target[method]((all, value, index) => visit(all, value, index) ?? value),
        );
      }
    });

    test.each(range(6, 1))('goes on as on Array, from call %i of forEach or reduce', (call) => {
      const run = (target, method) => {
        const seen = [];
        const visit = (...args) => seen.push(args.slice(-3, -1)) === call && edit(target);
        target[method]((...args) => void visit(...args), undefined);
        return seen;
      };
      for (const method of ['forEach', 'reduce']) {
        same(run(create(items(9)), method), run(items(9), method), method);
      }
    });

    test('goes on as on Array, through an iterator', () => {
      for (const method of ['keys', 'values', 'entries']) {
        agreeWhileEditing(edit, (target, visit) => {
          for (const value of target[method]()) visit(value);
        });
      }
    });

    test('ends as on Array, in a comparator', () => {
      agreeWhileEditing(edit, (target, visit) => {
        let calls = 0;
        target.sort((a, b) => (calls++ < 2 ? visit() : undefined) ?? Number(b) - Number(a));
      });
    });

    test('loses only accepted items, in removeWhere', () => {
      const edited = items(5);
      edit(edited);
      const list = create(items(5));
      const isDoomed = (value) => value === item(1) || value === item(5);
      const removed = list.removeWhere((value, index) => {
        if (index === 1) edit(list);
        return isDoomed(value);
      });
      const isInnocent = (value) => !isDoomed(value);
      expect(list.filter(isInnocent)).toEqual(edited.filter(isInnocent));
      expect(removed).toBe(edited.length - list.length);
    });
  });

  describe('user code that runs inside a call', () => {
    test('a breadth-first search may push while it loops', () => {
      const queue = of(1);
      let visited = 0;
      for (const value of queue) if (++visited < 100) queue.push(value, value);
      expect(visited).toBe(199);
    });

    test('removeWhere does not judge the items that its predicate adds', () => {
      const list = of(1, 2);
      const predicate = jest.fn(() => list.length < 9 && list.push(item(3)));
      list.removeWhere(predicate);
      expect([predicate.mock.calls.length, list.toArray()]).toEqual([2, [item(3), item(3)]]);
    });

    test('a finished iterator stays finished', () => {
      const list = of();
      const iterator = list.values();
      iterator.next();
      list.push(item(1));
      expect(iterator.next()).toEqual({ value: undefined, done: true });
    });

    test('an argument whose valueOf empties the list does not corrupt it', () => {
      const calls = [
        (list, two) => list.at(two),
        (list, two) => list.slice(0, two),
        (list, two) => list.indexOf(item(3), two),
        (list, two) => list.lastIndexOf(item(1), two),
        (list, two) => list.fill(item(9), 0, two),
        (list, two) => list.copyWithin(0, two),
        (list, two) => list.splice(two, 2),
        (list, two) => list.splice(two, 1),
        (list, two) => list.toSpliced(two, 1),
      ];
      for (const call of calls) {
        const list = of(1, 2, 3, 4);
        call(list, { valueOf: () => list.clear() ?? 2 });
        list.push(item(7));
        expect(list.toArray()).toEqual([item(7)]);
      }
    });

    test('a splice at a place that its own argument removes adds at the end', () => {
      const list = of(1, 2, 3, 4);
      list.splice({ valueOf: () => list.removeRange(1, 4) ?? 3 }, 0, item(9));
      expect(list.toArray()).toEqual([1, 9].map(item));
    });

    test('an iterable that edits the list is read to its end first', () => {
      const list = of(1, 2, 3);
      function* editing(edit) {
        yield item(8);
        edit();
        yield item(9);
      }
      list.pushAll(editing(() => list.shift()));
      expect(list.toArray()).toEqual([2, 3, 8, 9].map(item));
      expect(() =>
        list.insertAll(
          4,
          editing(() => list.pop()),
        ),
      ).toThrow(RangeError);
      expect(list.toArray()).toEqual([2, 3, 8].map(item));
    });
  });
}
