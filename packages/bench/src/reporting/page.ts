import { documentOf, markup, type Markup, tableOf } from '@growable/report';
import { groupsOf, type Report, type Result, type Timing } from '../measuring/results.js';
import { answersOf, lengthsAhead, PROPORTION, type Answer } from './advice.js';
import { chart } from './chart.js';
import { byHeat, omissionsIn, OVERVIEW_KEY, overviewOf, summaryOf, type Cell } from './overview.js';
import { tabulate, timeOf } from './tabulate.js';

/** The report as one page: a chart for each job, the overview, and then each workload's pictures and tables. */
export function renderPage({ date, environment, results, advice }: Report): string {
  const { runtime, platform, cpu, cores, peers } = environment;
  const workloads = groupsOf(results, ({ workload }: Result): string => workload);
  const versions = Object.entries(peers).map((entry: string[]): string => entry.join(' '));
  return documentOf(
    'growable benchmark',
    markup`${advice === undefined ? '' : markup`<p class="advice">${advice}</p>`}
<section id="jobs">${answersOf(results).map(job)}</section>
${omissionsIn(results).map((text: string): Markup => markup`<p>${text}</p>`)}
<section id="overview"><p>${OVERVIEW_KEY} ${PROPORTION}</p>${overviewOf(results).map(overview)}</section>
<p>${runtime} on ${platform}, ${cpu}, ${cores} cores, ${date.slice(0, 10)}. Peers: ${versions.join(', ')}.</p>
<p>Ratios are speeds, so above 1x is faster. A longer bar is faster, and ours are solid. A hollow dot in
a chart marks a contestant that was cut off; its true time is higher.</p>
<nav>${workloads.map(([{ workload }]: Result[]): Markup => markup`<a href="#${workload}">${workload}</a>`)}</nav>
${workloads.map(section)}`,
  );
}

function job({ text, results }: Answer): Markup {
  return markup`<figure><figcaption>${text}</figcaption>${chart(results)}</figure>`;
}

function overview([headings, ...rows]: Cell[][]): Markup {
  const cellOf = ({ text, outcome }: Cell): string | Markup =>
    outcome === undefined ? text : markup`<span class="${outcome}">${text}</span>`;
  return tableOf([
    headings.map(({ text }: Cell): Markup => breakable(text)),
    ...rows.map((row: Cell[]): (string | Markup)[] => row.map(cellOf)),
  ]);
}

/** A name that may wrap between its words, so that all four lists fit across a phone. */
function breakable(name: string): Markup {
  return markup`${name.split(/(?=[A-Z])/).map((word: string): Markup => markup`${word}<wbr>`)}`;
}

function section(results: readonly Result[]): Markup {
  const name = results[0].workload;
  const heats = byHeat(results);
  const isSweep = heats.length > 1 && results[0].call === undefined;
  const detail = (heat: Result[]): Markup =>
    markup`<h3>${heat[0].title}</h3>${isSweep ? '' : bars(summaryOf(heat))}${tableOf(tabulate(heat))}`;
  return markup`<section id="${name}"><h2>${name}</h2>${isSweep ? sweep(results) : ''}${heats.map(detail)}</section>\n`;
}

/** Each contestant's speed, as a share of the fastest one's. */
function bars(timings: readonly Timing[]): Markup {
  const sorted = timings.toSorted((a: Timing, b: Timing): number => a.mean - b.mean);
  const bar = (timing: Timing): Markup => {
    const { contestant, role, mean } = timing;
    const width = ((100 * sorted[0].mean) / mean).toFixed(1);
    return markup`<span>${contestant}</span><i class="${role === 'ours' ? 'ours' : 'peer'}" style="width: ${width}%"></i><b>${timeOf(timing)}</b>`;
  };
  return markup`<div class="bars">${sorted.map(bar)}</div>`;
}

function sweep(results: readonly Result[]): Markup {
  const [{ job, timings }] = results;
  const verdict = ({ contestant, role }: Timing): Markup | string =>
    role === 'peer'
      ? ''
      : markup`<li>${contestant}: ${lengthsAhead(contestant, results) || 'not at these sizes'}</li>`;
  // A job's chart opens the page.
  return markup`${job ? '' : chart(results)}
<h3>Overtakes ${timings[0].contestant}</h3><ul class="overtakes">${timings.map(verdict)}</ul>`;
}
