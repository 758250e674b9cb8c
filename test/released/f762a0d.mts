// A program written against release f762a0d, which uses all of its public API.
// It must compile and pass on every later release. Never edit it to suit a change.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import * as algorithms from '@growable/algorithms';
import { record, type Recording, type RecordOptions } from '@growable/bench';
import * as chunkedList from '@growable/chunked-list';
import SingleDenque from '@growable/denque-compat';
import * as deque from '@growable/deque';
import { find } from '@growable/find';
import * as gapBuffer from '@growable/gap-buffer';
import * as list from '@growable/list';
import * as paddedArray from '@growable/padded-array';
import * as views from '@growable/views';
import * as growable from 'growable';
import type {
  DequeOptions,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
  TextPosition,
  TypedDeque,
  TypedGapBuffer,
  TypedPaddedArray,
} from 'growable';
import Denque from 'growable/denque-compat';

type Library = typeof growable;

const require = createRequire(import.meta.url);
const is = (actual: unknown, expected: unknown): void => assert.deepEqual(actual, expected);
const holds = (actual: Iterable<unknown>, ...expected: unknown[]): void =>
  is([...actual], expected);
const descending = (a: number, b: number): number => b - a;

/** `items` holds 3, 1, 2, 1. */
function read(items: IReadonlyList<number>): void {
  const isOne = (item: number): item is 1 => item === 1;
  is([items.length, items.get(0), items.at(-2), items.at(9)], [4, 3, 2, undefined]);
  assert.throws(() => items.get(4), RangeError);
  holds(items, 3, 1, 2, 1);
  holds(items.values(), 3, 1, 2, 1);
  holds(items.keys(), 0, 1, 2, 3);
  holds(items.entries(), [0, 3], [1, 1], [2, 2], [3, 1]);
  is(
    [items.indexOf(1), items.indexOf(1, 2), items.includes(2), items.includes(3, 1)],
    [1, 3, true, false],
  );
  is([items.lastIndexOf(1), items.lastIndexOf(1, 2)], [3, 1]);
  const seen: number[] = [];
  items.forEach(function (this: number[], item, index, owner) {
    this.push(item + index + owner.length);
  }, seen);
  is(seen, [7, 6, 8, 8]);
  is(items.map(String), ['3', '1', '2', '1']);
  const ones: 1[] = items.filter(isOne);
  const found: (1 | undefined)[] = [items.find(isOne), items.findLast(isOne)];
  is(
    [ones, found],
    [
      [1, 1],
      [1, 1],
    ],
  );
  is([items.every(isOne), items.some(isOne)], [false, true]);
  is([items.findIndex(isOne), items.findLastIndex(isOne)], [1, 3]);
  is([items.reduce((a, b) => a - b), items.reduce((a, b) => a + b, '')], [-1, '3121']);
  is([items.reduceRight((a, b) => a - b), items.reduceRight((a, b) => a + b, '')], [-5, '1213']);
  is([items.toArray(), items.toJSON(), items.slice()], Array(3).fill([3, 1, 2, 1]));
  is(items.slice(1, -1), [1, 2]);
  const target = new Uint8Array(4);
  items.copyTo(target);
  items.copyTo(target, 2, 0, 1);
  holds(target, 3, 1, 3, 1);
  is(items.concat(4, [5], items).length, 10);
  is([items.flat(), items.flat(2)], Array(2).fill([3, 1, 2, 1]));
  is(
    items.flatMap((item) => (item > 1 ? [item, item] : [])),
    [3, 3, 2, 2],
  );
  is(items.toReversed(), [1, 2, 1, 3]);
  is(
    [items.toSorted(), items.toSorted(descending)],
    [
      [1, 1, 2, 3],
      [3, 2, 1, 1],
    ],
  );
  is([items.toSpliced(1), items.toSpliced(1, 2, 9)], [[3], [3, 9, 1]]);
  is(items.with(-1, 9), [3, 1, 2, 9]);
  is([items.join('-'), items.toString()], ['3-1-2-1', '3,1,2,1']);
  is(items.toLocaleString('en', { minimumIntegerDigits: 2 }), '03,01,02,01');
  is(JSON.stringify(items), '[3,1,2,1]');
  const indexed = items as unknown as number[];
  is([indexed[0], indexed[4], indexed[-1]], [3, undefined, undefined]);
  is(Array.prototype.slice.call(items, 2), [2, 1]);
  assert.match(inspect(items), /^\w+\(4\) \[ 3, 1, 2, 1 \]$/);
}

function write(items: IFixedList<number>): void {
  read(items);
  holds(items.sort(), 1, 1, 2, 3);
  holds(items.reverse(), 3, 2, 1, 1);
  items.set(3, 7);
  holds(items.sort(descending), 7, 3, 2, 1);
  holds(items.copyWithin(0, 2, 3), 2, 3, 2, 1);
  (items as unknown as number[])[3] = 8;
  holds(items.fill(5, 1, 3), 2, 5, 5, 8);
}

function edit(items: IList<number>): void {
  write(items);
  items.length = 1;
  is([items.push(3), items.push(4, 5), items.unshift(1), items.unshift(8, 9)], [2, 4, 5, 7]);
  is([items.pop(), items.shift(), items.splice(0, 1), items.splice(1, 1, 6, 7)], [5, 8, [9], [2]]);
  items.insert(1, 2);
  is([items.removeAt(2), items.remove(7), items.remove(7)], [6, true, false]);
  items.pushAll(new Set([5]));
  items.unshiftAll([0]);
  items.insertAll(1, items);
  items.removeRange(1, 7);
  items.replaceRange(0, 1, [8, 8]);
  is(
    items.removeWhere((item, index, owner) => item === 8 && index < owner.length),
    2,
  );
  items.resize(6, 6);
  items.rotate(1);
  holds(items.clone(), 6, 1, 2, 3, 4, 5);
  items.reserve(100);
  assert.ok(items.capacity >= 6);
  items.shrinkToFit();
  is(items.capacity, 6);
  items.clear();
  is([items.length, items.pop(), items.shift()], [0, undefined, undefined]);
  (items as unknown as number[])[0] = 7;
  holds(items, 7);
}

function editTyped(items: ITypedList<Int16Array>): void {
  is(
    [items.toTypedArray(), items.toTypedArray(1, 2)],
    [Int16Array.of(3, 1, 2, 1), Int16Array.of(1)],
  );
  is(
    items.segments().flatMap((part) => [...part]),
    [3, 1, 2, 1],
  );
  is(items.segments(0, 1), [Int16Array.of(3)]);
  edit(items);
}

function useStructures(library: Library): void {
  const { AbstractList, ChunkedList, Deque, GapBuffer, isList, PaddedArray } = library;
  const options: ListOptions = { capacity: 50 };
  const items = [3, 1, 2, 1];
  const lists: IList<number>[] = [
    ...[
      new Deque(items, options),
      Deque.of(...items),
      Deque.from(items),
      Deque.from('3121', Number),
    ],
    ...[
      new PaddedArray(items, options),
      PaddedArray.of(...items),
      PaddedArray.from('3121', Number),
    ],
    ...[new GapBuffer(items, options), GapBuffer.of(...items), GapBuffer.from('3121', Number)],
    ...[
      new ChunkedList(items, options),
      ChunkedList.of(...items),
      ChunkedList.from('3121', Number),
    ],
  ];
  for (const each of lists) {
    assert.ok(isList(each) && (each as unknown) instanceof AbstractList);
    const owned = each as growable.AbstractList<number>;
    const second: number | undefined = owned.item(1);
    is([second, owned.item(4), owned.item(-1)], [1, undefined, undefined]);
    edit(each);
  }

  const evicted: number[] = [];
  const window: DequeOptions<number> = { maxLength: 2, onEvict: (item) => evicted.push(item) };
  const recent = new Deque([1, 2], window);
  recent.push(3);
  is([recent.peekFront(), recent.peekBack(), recent.maxLength, evicted], [2, 3, 2, [1]]);
  is(recent.onEvict, window.onEvict);
  recent.maxLength = 1;
  is([recent.toArray(), evicted], [[3], [1, 2]]);
  const typedDeque: TypedDeque<Int16Array> = Deque.typed(Int16Array, items, { maxLength: 99 });
  assert.ok(typedDeque instanceof Deque);
  editTyped(typedDeque);

  const padded = new PaddedArray<number>();
  padded.reserveFront(30);
  padded.reserveBack(40);
  assert.ok(padded.frontSlack >= 30 && padded.backSlack >= 40);
  editTyped(PaddedArray.typed(Int16Array, items, options));
  const bytes: TypedPaddedArray<Uint8Array> = PaddedArray.wrap(Uint8Array.of(0, 1, 2, 0), 1, 3);
  bytes.spare(1)[0] = 3;
  bytes.commit(1);
  is([bytes.subarray(), bytes.subarray(1, 2)], [Uint8Array.of(1, 2, 3), Uint8Array.of(2)]);

  const line = new GapBuffer('held');
  line.moveTo(3);
  line.write('l');
  line.writeAll('o!!');
  is(
    [line.deleteBefore(), line.deleteBefore(1), line.deleteAfter(), line.deleteAfter(5)],
    [1, 1, 1, 0],
  );
  is([line.join(''), line.cursor], ['hello', 5]);
  const typedGap: TypedGapBuffer<Int16Array> = GapBuffer.typed(Int16Array, items, options);
  editTyped(typedGap);

  const text = new library.TextBuffer('Hello world');
  text.replace(6, 11, 'there');
  text.insert(text.indexOf(' ', 2), ',');
  text.delete(0, 1);
  is([text.toString(), text.toJSON(), text.slice(1, 3)], ['ello, there', 'ello, there', 'll']);
  is([text.length, text.charCodeAt(0), new library.TextBuffer().length], [11, 101, 0]);
}

function useLines({ TextBuffer }: Library): void {
  const text = new TextBuffer('one\r\ntwo\none');
  const position: TextPosition = text.positionAt(6);
  is([position, text.offsetAt(position)], [{ line: 1, character: 1 }, 6]);
  is([text.lineCount, text.line(1)], [3, 'two']);
  is([text.lastIndexOf('one'), text.lastIndexOf('one', 8)], [9, 0]);
}

function useBytes({ ByteBuffer, Deque }: Library): void {
  const bytes = new ByteBuffer('é', { capacity: 64 });
  bytes.append(Uint8Array.of(1));
  bytes.append(new ByteBuffer([2]));
  bytes.prepend(Deque.of(3));
  bytes.prepend(new ArrayBuffer(1));
  holds(bytes, 0, 3, 0xc3, 0xa9, 1, 2);
  is([bytes.length, bytes.capacity >= 64, bytes.text(2, 4)], [6, true, 'é']);
  is([bytes.indexOf('é'), bytes.indexOf([3], 2), bytes.indexOf(1)], [2, -1, 4]);
  is([bytes.toString(), [...Buffer.from(bytes as never)]], ['0,3,195,169,1,2', [...bytes]]);
  is([bytes.subarray(4), bytes.subarray(1, 2)], [Uint8Array.of(1, 2), Uint8Array.of(3)]);
  is(bytes.take(4), Uint8Array.of(0, 3, 0xc3, 0xa9));
  bytes.reserveFront(100);
  bytes.spare(1)[0] = 9;
  bytes.commit(1);
  bytes.shrinkToFit();
  is([bytes.toJSON(), bytes.capacity, inspect(bytes)], [[1, 2, 9], 3, 'ByteBuffer(3) <01 02 09>']);

  const widths = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32'] as const;
  for (const type of [...widths, 'Float32', 'Float64'] as const) {
    bytes.clear();
    bytes[`append${type}`](1, true);
    const size: number = bytes.length;
    bytes[`prepend${type}`](2);
    is([bytes[`get${type}`](0), bytes[`get${type}`](size, true)], [2, 1]);
    bytes[`set${type}`](0, 3, true);
    is(bytes[`get${type}`](0, true), 3);
  }
  for (const type of ['BigInt64', 'BigUint64'] as const) {
    bytes.clear();
    bytes[`append${type}`](1n);
    bytes[`prepend${type}`](2n, true);
    bytes[`set${type}`](8, 3n);
    is([bytes[`get${type}`](0, true), bytes[`get${type}`](8)], [2n, 3n]);
  }
}

function useClasses(library: Library): void {
  const { AbstractFixedList, AbstractList, AbstractReadonlyList, Deque, listEquality } = library;
  const typed = Deque.typed(Uint8Array, [1]);
  const owned: growable.AbstractList<number> = typed;
  const tiers = [owned, library.segment([1]), library.readonlyView([1]), [1]].map(
    (each) =>
      [AbstractReadonlyList, AbstractFixedList, AbstractList].filter((Base) => each instanceof Base)
        .length,
  );
  is(tiers, [3, 2, 1, 0]);
  is([typed instanceof Deque, typed instanceof library.GapBuffer], [true, false]);
  is([typed.constructor.name, inspect(typed)], ['Deque', 'Deque(1) [ 1 ]']);
  holds(new (typed.constructor as typeof Deque)([2]), 2);
  is([listEquality(typed, Deque.of(1)), listEquality(typed, Deque.of(2))], [true, false]);
  is(listEquality(library.segment([1]), library.reversed([1])), true);
  is(listEquality(typed, [1]), undefined);
}

function useSubclasses(library: Library): void {
  class Digits extends library.AbstractReadonlyList<number> {
    protected readonly itemCount = 4;
    protected itemAt(index: number): number {
      return Number('3121'[index]);
    }
  }
  class Cells extends library.AbstractFixedList<number> {
    private readonly cells = [3, 1, 2, 1];
    protected get itemCount(): number {
      return this.cells.length;
    }
    protected itemAt(index: number): number {
      return this.cells[index];
    }
    protected setItemAt(index: number, item: number): void {
      this.cells[index] = item;
    }
  }
  class Stack extends library.AbstractList<number> {
    constructor(private readonly items: number[]) {
      super();
    }
    protected get itemCount(): number {
      return this.items.length;
    }
    protected itemAt(index: number): number {
      return this.items[index];
    }
    protected setItemAt(index: number, item: number): void {
      this.items[index] = item;
    }
    protected replaceItems(start: number, end: number, items: ArrayLike<number>): void {
      this.items.splice(start, end - start, ...Array.from(items));
    }
    protected override createEmpty(): this {
      return new Stack([]) as this;
    }
  }
  read(new Digits());
  is(new Digits().item(2), 2);
  write(new Cells());
  edit(new Stack([3, 1, 2, 1]));

  // A subclass of a structure was free to use any of these names.
  for (const List of [library.Deque, library.PaddedArray, library.GapBuffer, library.ChunkedList]) {
    class Jobs extends (List as typeof growable.Deque)<number> {
      head = 'mine';
      tail = 'mine';
      buffer = 'mine';
      storage = 'mine';
      pages = 'mine';
      _head = 'mine';
      pushes = 0;
      grow(): never {
        throw new Error('mine');
      }
      override push(...items: number[]): number {
        this.pushes++;
        return super.push(...items);
      }
    }
    const jobs = new Jobs([3, 1, 2, 1]);
    edit(jobs);
    is([jobs.pushes, jobs.head, jobs.tail, jobs.buffer], [2, 'mine', 'mine', 'mine']);
    assert.ok(jobs.clone() instanceof Jobs);
  }
}

function useViewsAndAlgorithms(library: Library): void {
  const { Deque } = library;
  write(library.segment([0, 3, 1, 2, 1, 0], 1, 5));
  write(library.reversed(Deque.of(1, 2, 1, 3)));
  write(library.strided(Uint8Array.of(0, 3, 0, 1, 0, 2, 0, 1, 0, 9), 1, 2, 4));
  read(library.concatenated([3], Deque.of(1, 2), Uint8Array.of(1)));
  read(library.readonlyView([3, 1, 2, 1]));
  holds(library.repeated([1, 2], 2), 1, 1, 2, 2);
  const array: number[] = library.asArray(Deque.of(1, 2));
  array[2] = 3;
  is([array.shift(), array[0], Array.isArray(array)], [1, 2, true]);

  const sorted = library.ChunkedList.of(1, 3);
  is([library.insertSorted(sorted, 2), library.insertSorted([3, 1], 2, descending)], [1, 1]);
  is([library.binarySearch(sorted, 3), library.binarySearch([3, 1], 2, descending)], [2, ~1]);
  is(library.mergeSorted(sorted, [2]), [1, 2, 2, 3]);
  is(library.mergeSorted([3, 1], [2], descending), [3, 2, 1]);
  is([library.indexOfSequence(sorted, [2, 3]), library.indexOfSequence(sorted, [1], 1)], [1, -1]);
  is(
    [library.cloneRange([[1], [2]], 1, 2), library.cloneRange([1], 0, 1, (n) => -n)],
    [[[2]], [-1]],
  );
  holds(
    library.shuffle(sorted, () => 0),
    2,
    3,
    1,
  );
  library.repeatEach(sorted, 2);
  holds(library.shuffle(sorted).sort(), 1, 1, 2, 2, 3, 3);
}

function useStandIn(StandIn: typeof Denque): void {
  const queue = new StandIn([1, 2, 3], { capacity: 4 });
  is([queue.push(4), queue.unshift(0), queue.pop(), queue.shift()], [4, 4, 3, 0]);
  is(
    [queue.peek(), queue.peekFront(), queue.peekBack(), queue.peekAt(-1), queue.get(0)],
    [1, 1, 2, 2, 1],
  );
  is([queue.splice(1, 0, 7, 8), queue.removeOne(1), queue.remove(1, 1)], [[], 7, [8]]);
  is([queue.length, queue.size(), queue.isEmpty(), queue.toArray()], [2, 2, false, [1, 2]]);
  holds(queue, 1, 2);
  queue.clear();
  is(new StandIn().isEmpty() && queue.isEmpty(), true);
}

function useBenchmark(): void {
  const options: RecordOptions = { limit: 1000 };
  const recording: Recording<number> = record([1], options);
  recording.array.push(2);
  is([recording.array.shift(), recording.stopped], [1, false]);
  recording.save('log.json');

  const manifest = require.resolve('@growable/bench/package.json');
  const cli = manifest.replace('package.json', require(manifest).bin['growable-bench']);
  const bench = (line: string): string => {
    const args = [cli, '--seconds', '0.005', '--time-limit', '20', ...line.split(' ')];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    return stdout;
  };
  const listed = bench('--list --full').match(/^\S+/gm) as string[];
  const workloads =
    `queue fill-drain unshift small get indexOf forEach reduce toArray for-of editing
    text scattered typed-queue records segment-sum search memory prepend segment repeat-each
    search-hostile random-get random-walk insert-sorted longest-push everyday window brackets message
    empty-queue team-editing text-positions scattered-text newlines
    job-prepend job-queue job-insert job-nearby item edits`.split(/\s+/);
  is(
    workloads.filter((name) => !listed.includes(name)),
    [],
  );
  assert.match(bench('--trace log.json --structure Deque'), /^Advice: /m);
  bench('--all --workload queue --structure Deque --sizes 1k --json out.json --html out.html');
  assert.match(readFileSync('out.html', 'utf8'), /Deque/);
  const { version, environment, results } = JSON.parse(readFileSync('out.json', 'utf8'));
  const [{ workload, size, timings }] = results;
  is([version, environment.peers.denque, workload, size], [1, '2.1.0', 'queue', 1000]);
  for (const field of ['mean', 'margin', 'best', 'bytesPerItem']) {
    is(typeof timings[1][field], 'number');
  }
  is([timings[1].contestant, timings[1].cutOff], ['Deque', false]);
  assert.match(
    bench('--workload queue --structure Deque --sizes 1k --compare out.json'),
    /^Compared 2 timings/m,
  );
}

async function useFind(): Promise<void> {
  mkdirSync('slow');
  writeFileSync('slow/package.json', '{ "name": "slow" }');
  writeFileSync(
    'slow/app.cjs',
    `const a = Array(200000).fill(0);
    while (a.length < 206000) a.unshift(0);
    process.exitCode = a[0] + 3;`,
  );
  const binOf = (name: string, command: string): string => {
    const manifest = require.resolve(`${name}/package.json`);
    return manifest.replace('package.json', require(manifest).bin[command]);
  };
  const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: 'utf8' });
  const growableCommand = binOf('growable', 'growable');
  assert.match(node(growableCommand, '--help').stdout, /find/);
  for (const command of [
    [binOf('@growable/bench', 'growable-bench'), 'find'],
    [binOf('@growable/find', 'growable-find')],
  ]) {
    is(node(...command, '--', process.execPath, '--eval', 'process.exit(4)').status, 4);
  }
  const { error } = console;
  const printed: unknown[] = [];
  console.error = (text: unknown) => printed.push(text);
  const codes: number[] = [
    await find(['--', process.execPath, '--eval', '']),
    await find([], 'mine'),
  ];
  console.error = error;
  is(codes, [0, 1]);
  assert.match(printed.join('\n'), /Verdict: [^]*mine: /);

  const outputs = ['--json', 'found.json', '--html', 'found.html'];
  const found = node(growableCommand, 'find', ...outputs, '--', process.execPath, 'slow/app.cjs');
  is([found.status, found.stdout], [3, '']);
  assert.match(readFileSync('found.html', 'utf8'), /app\.cjs:2/);
  const report = JSON.parse(readFileSync('found.json', 'utf8'));
  is([report.format, report.version, report.milliseconds > 0], ['growable-find', 1, true]);
  assert.ok(found.stderr.includes(report.verdict) && Array.isArray(report.unwatched));
  const {
    lines: [line],
    advice: [advice],
    slowest,
  } = report;
  for (const each of [line, advice, slowest]) {
    is([each.file, each.line, each.package, each.share > 0], ['slow/app.cjs', 2, 'slow', true]);
  }
  is([line.methods, line.calls, line.longest, line.list], [['unshift'], 6000, 205999, 'Deque']);
  assert.ok(line.milliseconds > 0 && slowest.milliseconds > 0);
  is([advice.text, slowest.text], Array(2).fill('while (a.length < 206000) a.unshift(0);'));
  is([advice.remedy, typeof advice.summary], ['a Deque', 'string']);
  assert.ok(advice.caution === undefined || typeof advice.caution === 'string');
  const changes: { action: string; file: string; line: number; reason?: string; text: string }[] =
    advice.changes;
  is(
    changes.map(({ action, file, line, text }) => [action, file, line, text]),
    [
      ['Change', 'slow/app.cjs', 1, 'const a = Array(200000).fill(0);'],
      ['Use item(i)', 'slow/app.cjs', 3, 'process.exitCode = a[0] + 3;'],
    ],
  );
}

const singles = {
  ...algorithms,
  ...chunkedList,
  ...deque,
  ...gapBuffer,
  ...list,
  ...paddedArray,
  ...views,
};
for (const library of [growable, require('growable'), singles] as Library[]) {
  useStructures(library);
  useLines(library);
  useBytes(library);
  useClasses(library);
  useSubclasses(library);
  useViewsAndAlgorithms(library);
}
const required = [
  'growable/denque-compat',
  '@growable/denque-compat/index',
  '@growable/denque-compat/index.js',
];
for (const StandIn of [Denque, SingleDenque, ...required.map((name) => require(name))]) {
  useStandIn(StandIn);
}
useBenchmark();
await useFind();
console.log('The program ran to its end.');
