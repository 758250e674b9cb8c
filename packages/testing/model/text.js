// TextBuffer, with a string as the model.

const UNITS = 'abcab \n\r\n\r😀\ud800';

/** A long insertion is repeated, so that it spans several chunks. */
const textOf = (items) => items.join('').repeat(items.length > 1500 ? 5 : 1);

class Model {
  text = '';
  #lines;

  get length() {
    return this.text.length;
  }

  get lineCount() {
    return this.lines().length;
  }

  insert(index, added) {
    this.replace(index, index, added);
  }

  delete(start, end) {
    this.replace(start, end, '');
  }

  replace(start, end, added) {
    this.text = this.text.slice(0, start) + added + this.text.slice(end);
    this.#lines = undefined;
  }

  /** Where each line starts, and where its ending does. */
  lines() {
    if (this.#lines !== undefined) return this.#lines;
    const { text } = this;
    const lines = (this.#lines = []);
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      if (text[at] !== '\n' && text[at] !== '\r') continue;
      lines.push([start, at]);
      if (text.startsWith('\r\n', at)) at++;
      start = at + 1;
    }
    lines.push([start, text.length]);
    return lines;
  }

  line(n) {
    return this.text.slice(...this.lines()[n]);
  }

  positionAt(index) {
    const lines = this.lines();
    const line = lines.findLastIndex(([start]) => start <= index);
    const [start, end] = lines[line];
    return { line, character: Math.min(index, end) - start };
  }

  offsetAt({ line, character }) {
    const [start, end] = this.lines()[line] ?? [this.length, this.length];
    return Math.min(start + character, end);
  }

  toString() {
    return this.text;
  }
}

const asString = (name, argumentsFor) => [
  name,
  argumentsFor,
  ({ text }, ...args) => text[name](...args),
];
const sought = ({ start, end, size, model }) => [model.text.slice(start, end), start + size - 3];

/** The model reads the whole text to answer about lines, so it is asked seldom and a lot at once. */
function surveyLines(text, index) {
  const answers = [text.lineCount];
  for (let step = 0; step < 30; step++) {
    const { line, character } = text.positionAt((index + step ** 3) % (text.length + 1));
    answers.push(line, character, text.line(line), text.offsetAt({ line, character: step }));
  }
  return answers;
}

const CALLS = {
  adding: [
    ['insert', ({ start, item }) => [start, item]],
    ['insert', ({ start, items }) => [start, textOf(items())]],
  ],
  removing: [
    ['delete', ({ start }) => [Math.max(start - 1, 0), start]],
    [
      'delete',
      ({ start, size, model }) => [
        start,
        Math.min(start + size * (size > 1000 ? 6 : 1), model.length),
      ],
    ],
  ],
  other: [
    ['replace', ({ start, end, item }) => [start, end, item]],
    ['replace', ({ start, end, items }) => [start, end, textOf(items())]],
    asString('slice', ({ start, end }) => [start, end]),
    asString('charCodeAt', ({ start }) => [start]),
    asString('indexOf', sought),
    asString('lastIndexOf', sought),
  ],
  rare: [['survey lines', ({ start }) => [start], surveyLines, surveyLines]],
};

export function textSubject(TextBuffer) {
  return {
    name: 'TextBuffer',
    open: () => [new TextBuffer(), new Model()],
    item: (n) => UNITS[(Math.imul(n, 0x9e3779b9) >>> 8) % UNITS.length],
    calls: CALLS,
    contents: String,
  };
}
