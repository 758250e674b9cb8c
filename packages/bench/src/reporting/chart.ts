import { formatTime, Markup } from '@growable/report';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Timing } from '../measuring/measure.js';
import { isOurs } from '../workloads/ours.js';
import type { Result } from './results.js';

/** Narrow, so that its text stays legible when the chart fills a phone's width. */
const WIDTH = 420;
const HEIGHT = 280;

/** Mid-tones that stand out on a light page and on a dark one. */
const COLOURS = [
  '#8a8f98',
  '#a0785a',
  '#b08fd8',
  '#d46fb0',
  '#2f81f7',
  '#e8710a',
  '#1fa971',
  '#e5484d',
  '#12a5b8',
  '#8aa51f',
  '#c9a227',
  '#6e79d6',
  '#c2706b',
  '#5f9ea0',
  '#9c7fa8',
];

/** These keep their colour from chart to chart. */
const REGULARS = [
  'Array',
  'denque',
  'double-ended-queue',
  'js-sdsl',
  'Deque',
  'PaddedArray',
  'GapBuffer',
  'ChunkedList',
];

const PLAIN_NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

interface Point extends Timing {
  readonly size: number;
}

/** A colour for each contestant, in their order. */
export function coloursFor(contestants: readonly string[]): string[] {
  const free = COLOURS.filter(
    (_: string, index: number): boolean => !contestants.includes(REGULARS[index]),
  );
  return contestants.map((name: string): string => {
    if (REGULARS.includes(name)) return COLOURS[REGULARS.indexOf(name)];
    return (isOurs(name) ? free.pop() : free.shift()) as string;
  });
}

/** The powers of ten from just below `values` to just above them. */
function decadesAround(values: readonly number[]): number[] {
  const lowest = Math.floor(Math.log10(Math.min(...values)));
  const highest = Math.max(Math.ceil(Math.log10(Math.max(...values))), lowest + 1);
  return Array.from(
    { length: highest - lowest + 1 },
    (_: unknown, step: number): number => 10 ** (lowest + step),
  );
}

function logAxis(values: readonly number[]): Plot.ScaleOptions {
  const ticks = decadesAround(values);
  return { type: 'log', ticks, domain: [ticks[0], ticks[ticks.length - 1]], grid: true };
}

/** Time per operation against size, log-log, as SVG. Peers are dashed; a cut-off is a triangle. */
export function chart(results: readonly Result[]): Markup {
  const contestants = results[0].timings.map(({ contestant }: Timing): string => contestant);
  const points = results
    .flatMap(({ size = 1, timings }: Result): Point[] =>
      timings.map((timing: Timing): Point => ({ ...timing, size })),
    )
    .filter(({ contestant }: Point): boolean => contestants.includes(contestant));
  const finished = points.filter(({ cutOff }: Point): boolean => !cutOff);
  const at = { x: 'size', y: 'mean' };
  const line = { ...at, stroke: 'contestant', strokeWidth: 2 };
  const svg = Plot.plot({
    document: (parseHTML('<html></html>') as { document: never }).document,
    width: WIDTH,
    height: HEIGHT,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: 40,
    style: { fontSize: '12px' },
    ariaLabel: `Time per ${results[0].operation} against length`,
    x: {
      ...logAxis(points.map(({ size }: Point): number => size)),
      label: 'length',
      tickFormat: '~s',
    },
    y: {
      ...logAxis(points.map(({ mean }: Point): number => mean)),
      label: `time per ${results[0].operation}`,
      tickFormat: (time: number): string => formatTime(time, PLAIN_NUMBER),
    },
    color: { domain: contestants, range: coloursFor(contestants) },
    marks: [
      Plot.line(
        finished.filter(({ contestant }: Point): boolean => !isOurs(contestant)),
        { ...line, strokeDasharray: '4 4' },
      ),
      Plot.line(
        finished.filter(({ contestant }: Point): boolean => isOurs(contestant)),
        line,
      ),
      Plot.dot(finished, { ...at, fill: 'contestant', r: 2.5 }),
      Plot.dot(
        points.filter(({ cutOff }: Point): boolean => cutOff),
        { ...at, stroke: 'contestant', symbol: 'triangle', r: 5 },
      ),
    ],
  }) as unknown as { outerHTML: string };
  return new Markup(svg.outerHTML);
}
