import { range, same } from './oracle.js';

/** Takes a typed array's memory away, as sending it to a worker does. */
export const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

/** A typed list, and memory or typed arrays that other code controls. */
export function describeForeignMemory({ item, items, create, Kind }) {
  describe('memory that others control', () => {
    test.each(
      [
        ['get', 0],
        ['at', 1],
        ['set', 0, item(1)],
        ['push', item(1)],
        ['unshift', item(1)],
        ['pop'],
        ['shift'],
        ['toArray'],
        ['toTypedArray'],
        ['segments'],
        ['clone'],
        ['join'],
        ['forEach', () => undefined],
        ['indexOf', item(1)],
        ['lastIndexOf', item(1)],
        ['includes', NaN],
        ['fill', item(1)],
        ['reverse'],
        ['sort'],
        ['rotate', 1],
        ['insert', 1, item(1)],
        ['removeAt', 1],
        ['removeRange', 0, 2],
        ['push', item(1), item(2)],
        ['pushAll', items(100)],
        ['resize', 100, item(1)],
        ['reserve', 100],
        ['shrinkToFit'],
      ].map(([method, ...args]) => [method, args]),
    )('%s says that the buffer was detached', (method, args) => {
      const list = create(items(3), { capacity: 8 });
      detach(list.segments()[0]);
      expect(() => list[method](...args)).toThrow(/its ArrayBuffer was detached or shrunk/);
      expect(list.length).toBe(3);
    });

    test('a comparator that detaches the buffer gets an error, not a list of nothing', () => {
      const list = create(items(2));
      const [live] = list.segments();
      expect(() => list.sort(() => detach(live) && 1)).toThrow('detached');
    });

    test('a detached array is no input', () => {
      const [list, input] = [create(items(1)), new Kind(3)];
      detach(input);
      expect(() => list.pushAll(input)).toThrow('detached');
    });

    test("the constructor of a typed array's subclass is never run", () => {
      class Matrix extends Kind {
        constructor(value) {
          super(32);
          this.fill(typeof value === 'object' ? item(0) : value);
        }
      }
      const list = create(items(30), { capacity: 48 });
      list.removeRange(0, 29);
      list.pushAll(new Matrix(item(7)));
      same(
        list.slice(1),
        range(32).map(() => item(7)),
      );
    });
  });
}
