// The manual's charts: the benchmark's own, each with its legend, as a file that stands alone.

import { chart, coloursFor } from '../../packages/bench/dist/esm/reporting/chart.js';
import { JOBS } from '../../packages/bench/dist/esm/workloads/jobs.js';
import { isOurs } from '../../packages/bench/dist/esm/workloads/ours.js';

const LEGEND_WIDTH = 170;
const LINE_HEIGHT = 20;

function withLegend(results) {
  const plot = chart(results).source;
  const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(plot).slice(1).map(Number);
  const names = results[0].timings.map(({ contestant }) => contestant);
  const keys = coloursFor(names).map(
    (colour, row) => `<g transform="translate(${width} ${LINE_HEIGHT * (row + 2)})">
<path d="M0 0h24" stroke="${colour}" stroke-width="2" stroke-dasharray="${isOurs(names[row]) ? 'none' : '4 4'}"/>
<text x="30" y="4">${names[row]}</text></g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width + LEGEND_WIDTH}" height="${height}" font-family="system-ui, sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
${plot}
${keys.join('\n')}
</svg>
`;
}

/** Each job's chart, by the job's name. */
export function chartsOf([{ files }]) {
  const resultsOf = (name) => files.all.results.filter(({ workload }) => workload === name);
  return Object.fromEntries(JOBS.map(({ name }) => [name, withLegend(resultsOf(name))]));
}
