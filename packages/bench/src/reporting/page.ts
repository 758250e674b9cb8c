import type { Timing } from '../measuring/measure.js';
import { isOurs } from '../workloads/ours.js';
import { chart, coloursFor } from './chart.js';
import { tabulate } from './figures.js';
import { Markup, markup } from './markup.js';
import type { Report, Result } from './results.js';
import { overtakes } from './verdicts.js';

const STYLE = new Markup(`
:root { color-scheme: light dark; --rule: #8885; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 52rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1rem; margin-bottom: 0.25rem; }
svg { width: 100%; max-width: 34rem !important; }
nav, .legend { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; padding: 0; list-style: none; }
.legend i { display: inline-block; width: 1.5rem; margin-right: 0.4rem; vertical-align: middle; border-top: 3px solid; }
.legend .peer { border-top-style: dashed; }
.advice { font-weight: 600; padding: 0.75rem 1rem; border: 1px solid var(--rule); border-radius: 0.5rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: right; }
th:first-child { text-align: left; padding-left: 0; }
`);

/** The report as one page that needs no other file and runs no script. */
export function renderPage({ date, environment, results, advice }: Report): string {
  const { runtime, platform, cpu, cores, peers } = environment;
  const names = [...new Set(results.map(({ workload }: Result): string => workload))];
  const versions = Object.entries(peers).map((entry: string[]): string => entry.join(' '));
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>growable benchmark</title>
<style>${STYLE}</style>
<h1>growable benchmark</h1>
${advice === undefined ? '' : markup`<p class="advice">${advice}</p>`}
<p>${runtime} on ${platform}, ${cpu}, ${cores} cores, ${date.slice(0, 10)}. Peers: ${versions.join(', ')}.</p>
<p>Lower times are better. Ratios are speeds, so above 1x is faster. A triangle in a chart marks a
contestant that was cut off; its true time is higher.</p>
<nav>${names.map((name: string): Markup => markup`<a href="#${name}">${name}</a>`)}</nav>
${names.map((name: string): Markup =>
  section(
    name,
    results.filter(({ workload }: Result): boolean => workload === name),
  ),
)}
</html>
`.source;
}

function section(name: string, results: readonly Result[]): Markup {
  const sizes = [...new Set(results.map(({ size }: Result): number | undefined => size))];
  const tables = sizes.map((each: number | undefined): Markup =>
    table(results.filter(({ size }: Result): boolean => size === each)),
  );
  const isCharted = results[0].size !== undefined && results[0].call === undefined;
  return markup`<section id="${name}"><h2>${name}</h2>${isCharted ? overview(results) : ''}${tables}</section>\n`;
}

function overview(results: readonly Result[]): Markup {
  const contestants = results[0].timings.map(({ contestant }: Timing): string => contestant);
  const colours = coloursFor(contestants);
  const key = (name: string, index: number): Markup =>
    markup`<li><i class="${isOurs(name) ? 'ours' : 'peer'}" style="color: ${colours[index]}"></i>${name}</li>`;
  const verdict = (name: string): Markup => markup`<li>${name}: ${overtakes(name, results)}</li>`;
  return markup`${chart(results)}<ul class="legend">${contestants.map(key)}</ul>
<h3>Overtakes ${contestants[0]}</h3><ul class="overtakes">${contestants.filter(isOurs).map(verdict)}</ul>`;
}

function table(results: readonly Result[]): Markup {
  const [head, ...rows] = tabulate(results);
  const row = ([name, ...cells]: string[]): Markup =>
    markup`<tr><th scope="row">${name}</th>${cells.map((cell: string): Markup => markup`<td>${cell}</td>`)}</tr>`;
  return markup`<h3>${results[0].title}</h3><div class="scroll" tabindex="0"><table>
<tr>${head.map((cell: string): Markup => markup`<th scope="col">${cell}</th>`)}</tr>${rows.map(row)}</table></div>\n`;
}
