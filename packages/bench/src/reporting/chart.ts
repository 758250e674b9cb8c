import { formatTime, markup, type Markup } from '@growable/report';
import type { Result, Timing } from '../measuring/results.js';

/** Narrow, so that its text stays legible when the chart fills a phone's width. */
const WIDTH = 420;
const HEIGHT = 280;
const PLOT = { left: 56, right: WIDTH - 24, top: 28, bottom: HEIGHT - 40 };

/** Mid-tones that stand out on a light page and on a dark one. Array and the lists keep theirs. */
const COLOURS: Readonly<Record<string, string>> = {
  Array: '#8a8f98',
  Deque: '#2f81f7',
  PaddedArray: '#e8710a',
  GapBuffer: '#1fa971',
  ChunkedList: '#e5484d',
};
const OTHER_COLOURS =
  '#b08fd8 #a0785a #d46fb0 #12a5b8 #8aa51f #c9a227 #6e79d6 #c2706b #5f9ea0'.split(' ');

const PLAIN = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

interface Axis {
  readonly ticks: number[];
  place(value: number): string;
}

/** It spans the powers of ten from just below `values` to just above them. */
function logAxis(values: readonly number[], from: number, to: number): Axis {
  const lowest = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(Math.ceil(Math.log10(Math.max(...values))) - lowest, 1);
  return {
    ticks: Array.from(
      { length: decades + 1 },
      (_: unknown, step: number): number => 10 ** (lowest + step),
    ),
    place: (value: number): string =>
      (from + ((to - from) * (Math.log10(value) - lowest)) / decades).toFixed(1),
  };
}

/** Time per operation against size, log-log, with its legend. Peers are dashed; a cut-off is hollow. */
export function chart(results: readonly Result[]): Markup {
  type Point = Timing & { size: number };
  const points = results.flatMap(({ size = 1, timings }: Result): Point[] =>
    timings.map((timing: Timing): Point => ({ ...timing, size })),
  );
  const x = logAxis(
    points.map(({ size }: Point): number => size),
    PLOT.left,
    PLOT.right,
  );
  const y = logAxis(
    points.map(({ mean }: Point): number => mean),
    PLOT.bottom,
    PLOT.top,
  );
  const colourOf = (name: string, index: number): string =>
    Object.hasOwn(COLOURS, name) ? COLOURS[name] : OTHER_COLOURS[index % OTHER_COLOURS.length];

  const line = ({ contestant, role }: Timing, index: number): Markup => {
    const own = points.filter((point: Point): boolean => point.contestant === contestant);
    const colour = colourOf(contestant, index);
    const path = own.map(({ size, mean }: Point): string => `${x.place(size)},${y.place(mean)} `);
    const dot = ({ size, mean, cutOff }: Point): Markup =>
      markup`<circle cx="${x.place(size)}" cy="${y.place(mean)}" r="${cutOff ? 5 : 2}" fill="${cutOff ? 'none' : colour}"/>`;
    return markup`<g stroke="${colour}" stroke-width="2"><polyline fill="none" stroke-dasharray="${role === 'ours' ? 'none' : '4 4'}" points="${path}"/>${own.map(dot)}</g>`;
  };
  const column = (size: number): Markup =>
    markup`<path stroke="#8884" d="M${x.place(size)} ${PLOT.top}V${PLOT.bottom}"/><text x="${x.place(size)}" y="${PLOT.bottom + 16}" text-anchor="middle">${COMPACT.format(size)}</text>`;
  const row = (time: number): Markup =>
    markup`<path stroke="#8884" d="M${PLOT.left} ${y.place(time)}H${PLOT.right}"/><text x="${PLOT.left - 6}" y="${y.place(time)}" dy="4" text-anchor="end">${formatTime(time, PLAIN)}</text>`;
  const key = ({ contestant, role }: Timing, index: number): Markup =>
    markup`<li><i class="${role === 'ours' ? 'ours' : 'peer'}" style="color: ${colourOf(contestant, index)}"></i>${contestant}</li>`;

  const [{ operation, timings }] = results;
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Time per ${operation} against length" font-size="12" fill="currentColor">
<text y="12">time per ${operation}; lower is faster</text><text x="${PLOT.right}" y="${HEIGHT - 4}" text-anchor="end">length</text>
${x.ticks.map(column)}${y.ticks.map(row)}${timings.map(line)}</svg><ul class="legend">${timings.map(key)}</ul>`;
}
