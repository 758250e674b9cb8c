// What every page shares.

import { Markup, markup } from './markup.js';

const STYLE = new Markup(`
:root { color-scheme: light dark; --rule: #8885; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 68rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
p { max-width: 46rem; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1rem; margin-bottom: 0.25rem; }
svg { width: 100%; max-width: 34rem !important; }
progress { width: 100%; max-width: 46rem; }
nav, .legend { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; padding: 0; list-style: none; }
.legend i { display: inline-block; width: 1.5rem; margin-right: 0.4rem; vertical-align: middle; border-top: 3px solid; }
.legend .peer { border-top-style: dashed; }
#jobs { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 1rem 2rem; }
#jobs figure { margin: 0; }
#jobs figcaption { font-weight: 600; }
#jobs .legend { margin: 0; font-size: 0.875rem; }
#overview table { margin-bottom: 1.5rem; }
#overview th[scope="row"] { font-weight: 400; }
.advice { font-weight: 600; padding: 0.75rem 1rem; border: 1px solid var(--rule); border-radius: 0.5rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: right; }
th { overflow-wrap: normal; }
td { white-space: nowrap; }
th:first-child { text-align: left; padding-left: 0; min-width: 7rem; }
.code td { text-align: left; font-family: ui-monospace, monospace; }
td span { display: block; padding: 0 0.2rem; }
.win { background: #1fa97133; font-weight: 600; }
.loss { background: #e5484d26; }
.bars { display: grid; grid-template-columns: fit-content(50%) 1fr auto; overflow-wrap: normal; gap: 0.2rem 0.6rem; align-items: center; max-width: 46rem; margin: 0.75rem 0; font-size: 0.875rem; }
.bars i { height: 0.8rem; min-width: 2px; box-sizing: border-box; border: 2px solid #8a8f98; }
.bars i.ours { border-color: #2f81f7; background: #2f81f7; }
.bars b { font-weight: 400; text-align: right; white-space: nowrap; }
@media (max-width: 40rem) {
  table { font-size: 0.75rem; }
  th, td { padding: 0.2rem 0.25rem; }
  th:first-child { position: sticky; left: 0; background: Canvas; min-width: 4.5rem; }
  #overview td span { padding: 0; white-space: normal; overflow-wrap: normal; }
}
`);

/** One page that needs no other file. */
export function documentOf(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
${body}
</html>
`.source;
}

/** The first row and the first column are headings. */
export function tableOf([head, ...rows]: readonly (readonly (string | Markup)[])[]): Markup {
  type Cell = string | Markup;
  const row = ([name, ...cells]: readonly Cell[]): Markup =>
    markup`<tr><th scope="row">${name}</th>${cells.map((cell: Cell): Markup => markup`<td>${cell}</td>`)}</tr>`;
  return markup`<div class="scroll" tabindex="0"><table>
<tr>${head.map((cell: Cell): Markup => markup`<th scope="col">${cell}</th>`)}</tr>${rows.map(row)}</table></div>\n`;
}
