// A SortedList of ids, whose keys lie in a table and change. The model is an Array of the ids in order.
// It has a table of its own, which holds the key that each id was last added or updated with.

const KEYS = 40;

const BY_NUMBER = {
  'a - b': (a, b) => a - b,
  'a > b ? 1 : -1': (a, b) => (a > b ? 1 : -1),
  'a < b ? -1 : 1': (a, b) => (a < b ? -1 : 1),
  'a < b ? -1 : 0': (a, b) => (a < b ? -1 : 0),
  'a > b ? 1 : 0': (a, b) => (a > b ? 1 : 0),
  BigInts: (a, b) => BigInt(Math.sign(a - b) || 0),
};

/** Some are infinite, for which `a - b` gives NaN. */
const keyFor = (n) => (n % KEYS === 0 ? Infinity : n % KEYS);

export function rekeyedSubjects(SortedList) {
  return [
    rekeyed(SortedList, 'key', 1, (table) => ({ key: (id) => table[id] })),
    ...Object.entries(BY_NUMBER).map(([name, compare], index) =>
      rekeyed(SortedList, name, index % 3 ? 1 : -1, (table) => ({
        compare: (a, b) => compare(table[a], table[b]),
      })),
    ),
  ];
}

function rekeyed(SortedList, name, sign, optionsFor) {
  function file(model, id, key) {
    model.table[id] = key;
    const index = model.findIndex((other) => sign * model.table[other] > sign * key);
    model.splice(index === -1 ? model.length : index, 0, id);
  }
  const remove = (model, id) => model.includes(id) && !!model.splice(model.indexOf(id), 1);
  const refile = (model, id, key) => remove(model, id) && !file(model, id, key);
  const update = (list, id, key) => list.update(id, () => (list.table[id] = key));
  const heldAt = (model, index) => model[index] ?? -1;
  /** Half of them are absent, or have been. */
  const anyId = ({ model, start, value }) => [value % 2 ? heldAt(model, start) : value % 500];

  /** Up to three ids, each with a key that no other has, since their order among equals is open. */
  const changes = ({ model, start, value }) => [
    [...new Set([0, 1, value % 150].map((step) => model[start + step]))]
      .filter((id) => id !== undefined)
      .map((id, at) => [id, ((value >> (4 * at)) % KEYS) + 1 / (id + 2)]),
  ];

  const other = [
    ['update', (step) => [...anyId(step), step.item], refile, update],
    [
      'change keys, and then update each',
      changes,
      (model, pairs) => pairs.every(([id, key]) => refile(model, id, key)),
      (list, pairs) => {
        for (const [id, key] of pairs) list.table[id] = key;
        return pairs.every(([id, key]) => update(list, id, key));
      },
    ],
    ['includes', anyId],
    ['indexOf', anyId],
    ['lastIndexOf', anyId],
  ];
  if (name === 'key') {
    const changeSilently = (list, id, key) => void (list.table[id] = key);
    const held = ({ model, start, item }) => [heldAt(model, start), item];
    other.push(['change a key, and never update', held, () => undefined, changeSilently]);
  }

  return {
    name: `a SortedList by ${name}, with keys that change`,
    open() {
      const table = [];
      const list = new SortedList([], { ...optionsFor(table), descending: sign < 0 });
      return [Object.assign(list, { table, $chunkSize: 8 }), Object.assign([], { table: [] })];
    },
    item: keyFor,
    calls: {
      adding: [
        [
          'add',
          ({ item }) => [item],
          (model, key) => file(model, model.table.length, key),
          (list, key) => list.add(list.table.push(key) - 1),
        ],
        [
          'addAll',
          ({ items }) => [items().slice(0, 60)],
          (model, keys) => keys.forEach((key) => file(model, model.table.length, key)),
          (list, keys) => list.addAll(keys.map((key) => list.table.push(key) - 1)),
        ],
      ],
      removing: [
        ['shift', () => []],
        ['remove', anyId, remove],
        [
          'change a key, and then remove',
          ({ model, start, item }) => [heldAt(model, start), item],
          remove,
          (list, id, key) => ((list.table[id] = key), list.remove(id)),
        ],
        [
          'removeRange',
          ({ start, end }) => [start, end],
          (model, start, end) => void model.splice(start, end - start),
        ],
      ],
      other,
      rare: [['clear', () => [], (model) => void (model.length = 0)]],
    },
    contents: (list) => list.slice(),
  };
}
