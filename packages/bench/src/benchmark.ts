import { checkOutputs, save, UserError } from '@growable/report';
import type { Outcome } from './browser/page.js';
import { serve } from './browser/server.js';
import { bundle, explain, saveTemporarily } from './loading/bundle.js';
import { measure, type Settings } from './measuring/measure.js';
import { failureOf } from './measuring/protocol.js';
import {
  groupsOf,
  type Environment,
  type Heat,
  type Report,
  type Result,
} from './measuring/results.js';
import { startProcess } from './node/contestant-process.js';
import { describeEnvironment } from './node/environment.js';
import type { Options } from './options.js';
import { isDefaultRun, plan } from './plan.js';
import { adviseOnTrace } from './reporting/advice.js';
import { formatComparison, readReport } from './reporting/comparison.js';
import { renderPage } from './reporting/page.js';
import { formatHeats, formatSummary, formatWorkload, showStatus } from './reporting/terminal.js';
import { workloadsFrom } from './workloads/index.js';
import type { Workload } from './workloads/workload.js';

const TIME_LIMIT = 2;
const TRACE_TIME_LIMIT = 5;

/** `growable-bench`: measures, and reports. */
export async function benchmark(options: Options): Promise<void> {
  const { trace, load, browser, json, html, compare, seconds } = options;
  const forNode = load === undefined ? undefined : await bundle(load, 'node');
  const timeLimit = options.timeLimit ?? (trace === undefined ? TIME_LIMIT : TRACE_TIME_LIMIT);
  const settings = {
    seconds,
    timeLimit,
    traceFile: trace,
    module: forNode && saveTemporarily(forNode),
  };
  const all = await workloadsFrom(settings).catch((error: unknown): never => {
    if (load === undefined) throw error;
    const failure = failureOf(error);
    throw explain(failure.includes('module.mjs:') ? failure : `${load}: ${failure}`, forNode);
  });
  const available = all.filter(({ job }: Workload): boolean => !browser || !!job);
  if (options.list) {
    console.log(available.map(formatWorkload).join('\n'));
    return;
  }
  const heats = plan(available, options);
  checkOutputs([json, html], [trace, load, compare]);
  const earlier = compare === undefined ? undefined : readReport(compare);

  /** Saves and prints the report, and gives its page. */
  function conclude(environment: Environment, results: Result[]): string {
    const advice = trace === undefined ? undefined : adviseOnTrace(results);
    const report: Report = {
      version: 2,
      date: new Date().toISOString(),
      environment,
      results,
      advice,
    };
    const page = renderPage(report);
    if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
    if (html !== undefined) save(html, page);
    if (earlier !== undefined) console.log(formatComparison(earlier, report));
    console.log(formatSummary(report));
    if (trace !== undefined && advice === undefined) {
      throw new UserError(`${trace}: too slow to compare; try a larger --time-limit`);
    }
    return page;
  }

  if (!browser) {
    const results = await measureHere(heats, settings, !isDefaultRun(options)).catch(
      (error: unknown): never => {
        throw error instanceof UserError ? explain(error.message, forNode) : error;
      },
    );
    conclude(describeEnvironment(), results);
    return;
  }
  const forBrowser = load === undefined ? undefined : await bundle(load, 'browser');
  const task = { heats, settings: { ...settings, module: forBrowser && './module.mjs' } };
  await serve(task, forBrowser?.code ?? '', (outcome: Outcome): string => {
    if ('error' in outcome) throw explain(outcome.error, forBrowser);
    if (!isDefaultRun(options)) console.log(formatHeats(outcome.results));
    return conclude(
      { ...describeEnvironment(), runtime: browserIn(outcome.userAgent) },
      outcome.results,
    );
  });
}

/** A long run shows each workload's tables as soon as it has them. */
async function measureHere(heats: Heat[], settings: Settings, isLong: boolean): Promise<Result[]> {
  const results: Result[] = [];
  for (const own of groupsOf(heats, ({ workload }: Heat): string => (isLong ? workload : ''))) {
    const measured = await measure(own, settings, startProcess, showStatus).finally(showStatus);
    if (isLong) console.log(formatHeats(measured));
    results.push(...measured);
  }
  return results;
}

function browserIn(userAgent: string): string {
  const [, name = 'Browser', version = ''] =
    /(Firefox|Chrome|Version)\/(\d+)/.exec(userAgent) ?? [];
  return `${{ Chrome: 'Chromium', Version: 'Safari' }[name] ?? name} ${version}`.trim();
}
