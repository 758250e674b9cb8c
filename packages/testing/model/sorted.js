// A SortedList beside an Array that is kept in order by linear search. Items with one whole part have
// equal keys, so the order among equals shows.

const KEYS = 300;

export function sortedSubject(SortedList, sign) {
  const keyOf = Math.floor;
  const countBefore = (array, key, orEqual) => {
    const index = array.findIndex((item) => sign * (keyOf(item) - key) >= (orEqual ? 1 : 0));
    return index === -1 ? array.length : index;
  };
  const options = { key: keyOf, descending: sign < 0 };
  const held = ({ model, start, item }) => [model[start] ?? item];
  const addAll = (array, items) => {
    array.push(...items);
    array.sort((a, b) => sign * (keyOf(a) - keyOf(b)));
  };
  function removeWhere(array, accepts) {
    const kept = array.filter((item) => !accepts(item));
    return array.splice(0, Infinity, ...kept).length - kept.length;
  }

  return {
    name: `a SortedList in ${sign > 0 ? 'ascending' : 'descending'} order`,
    open: () => [new SortedList([], options), []],
    item: (n) => (n % KEYS) + (n % 1024) / 1024,
    calls: {
      adding: [
        [
          'add',
          ({ item }) => [item],
          (array, item) => void array.splice(countBefore(array, keyOf(item), true), 0, item),
        ],
        ['addAll', ({ items }) => [items()], addAll],
      ],
      removing: [
        ['shift', () => []],
        ['pop', () => []],
        [
          'remove',
          held,
          (array, item) => array.includes(item) && !!array.splice(array.indexOf(item), 1),
        ],
        [
          'removeRange',
          ({ start, end }) => [start, end],
          (array, start, end) => void array.splice(start, end - start),
        ],
      ],
      other: [
        [
          'update',
          (place) => [...held(place), Number],
          (array, item) =>
            array.includes(item) && !addAll(array, array.splice(array.indexOf(item), 1)),
        ],
        ['at', ({ start }) => [start]],
        ['slice', ({ start, end }) => [start, end]],
        ['indexOf', held],
        ['lastIndexOf', held],
        ['lowerBound', ({ item }) => [keyOf(item)], (array, key) => countBefore(array, key, false)],
        ['upperBound', ({ item }) => [keyOf(item)], (array, key) => countBefore(array, key, true)],
      ],
      rare: [
        ['removeWhere', ({ value }) => [(item) => (keyOf(item) + value) % 3 === 0], removeWhere],
        ['clear', () => [], (array) => void (array.length = 0)],
      ],
    },
    contents: (list) => list.slice(),
  };
}
