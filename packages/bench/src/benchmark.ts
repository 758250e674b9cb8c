import { checkOutputs, formatWhole, save, UserError } from '@growable/report';
import { measure, type Measurement } from './measuring/measure.js';
import type { Options } from './options.js';
import { isDefaultRun, plan, type Heat } from './plan.js';
import { formatComparison, readReport } from './reporting/comparison.js';
import { describeEnvironment, type Report, type Result } from './reporting/results.js';
import { formatHeat, formatOverview, formatWorkload, withProgress } from './reporting/terminal.js';
import { adviseOnTrace, answersOf } from './reporting/verdicts.js';
import { ALL_WORKLOADS } from './workloads/index.js';
import type { Workload } from './workloads/workload.js';

const TIME_LIMIT = 2;
const TRACE_TIME_LIMIT = 5;

async function runHeats(heats: readonly Heat[], options: Options): Promise<Result[]> {
  const { trace, seconds, timeLimit } = options;
  const settings = {
    traceFile: trace,
    seconds,
    timeLimit: timeLimit ?? (trace === undefined ? TIME_LIMIT : TRACE_TIME_LIMIT),
  };
  const workloads = [...new Set(heats.map(({ workload }: Heat): Workload => workload))];
  const results: Result[] = [];
  for (const [index, workload] of workloads.entries()) {
    const own = heats.filter((heat: Heat): boolean => heat.workload === workload);
    const tables: string[] = [];
    const status = `[${index + 1}/${workloads.length}] measuring ${workload.name}`;
    await withProgress(status, async (): Promise<void> => {
      for await (const [{ size }, measured] of measure(own, settings)) {
        const ofHeat = measured.map(({ call, timings }: Measurement): Result => ({
          workload: workload.name,
          title: workload.title(formatWhole(size ?? 0)),
          operation: workload.operation,
          size,
          call,
          timings,
        }));
        results.push(...ofHeat);
        tables.push(formatHeat(ofHeat));
      }
    });
    if (!isDefaultRun(options)) console.log(`\n${tables.join('\n\n')}`);
  }
  return results;
}

/** `growable-bench` with no command: measures, and reports. */
export async function benchmark(options: Options): Promise<void> {
  const { trace, json, html, compare } = options;
  if (options.list === true) {
    console.log(ALL_WORKLOADS.map(formatWorkload).join('\n'));
    return;
  }
  const heats = plan(options);
  checkOutputs([json, html], [trace, compare]);
  const earlier = compare === undefined ? undefined : readReport(compare);

  const environment = describeEnvironment();
  console.log(`${environment.runtime}, ${environment.cpu}. Ratios are speeds: above 1x is faster.`);
  const results = await runHeats(heats, options);
  const advice = trace === undefined ? undefined : adviseOnTrace(results);

  const report: Report = {
    version: 1,
    date: new Date().toISOString(),
    environment,
    results,
    advice,
  };
  if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
  // The charting library is large, so it is loaded only when it is needed.
  if (html !== undefined) save(html, (await import('./reporting/page.js')).renderPage(report));

  if (earlier !== undefined) console.log(formatComparison(earlier, report));
  console.log(formatOverview(results));
  for (const { text } of answersOf(results)) console.log(text);
  if (trace === undefined) return;
  if (advice === undefined) {
    throw new UserError(`${trace}: too slow to compare; try a larger --time-limit`);
  }
  console.log(`Every replay that finished ended with the right contents.\n${advice}`);
}
