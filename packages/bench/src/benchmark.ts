import { checkOutputs, save, UserError } from '@growable/report';
import type { Outcome } from './browser/page.js';
import { bundle, explain, saveTemporarily } from './loading/bundle.js';
import { measure, type Settings } from './measuring/measure.js';
import { within } from './measuring/protocol.js';
import { SETUP_LIMITS } from './measuring/race.js';
import { groupsOf } from './measuring/results.js';
import type { Environment, Heat, Report, Result } from './measuring/results.js';
import { startProcess } from './node/contestant-process.js';
import { describeEnvironment } from './node/environment.js';
import type { Options } from './options.js';
import { isDefaultRun, plan } from './plan.js';
import { adviseOnTrace } from './reporting/advice.js';
import { formatComparison, readReport } from './reporting/comparison.js';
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
  const failure = settings.module && (await failureToLoad(settings.module, timeLimit));
  if (failure) throw explain(failure, forNode, load);
  const all = await workloadsFrom(settings);
  const available = all.filter(({ job }: Workload): boolean => !browser || !!job);
  if (options.list) {
    console.log(available.map(formatWorkload).join('\n'));
    return;
  }
  const heats = plan(available, options);
  checkOutputs([json, html], [trace, load, compare]);
  const earlier = compare === undefined ? undefined : readReport(compare);

  const page = browser || html !== undefined ? await import('./reporting/page.js') : undefined;
  const showsEachTable = !isDefaultRun(options) && load === undefined;

  /** Saves and prints the report, and gives its page if one is wanted. */
  function conclude(environment: Environment, results: Result[]): string {
    const advice = trace === undefined ? undefined : adviseOnTrace(results);
    const date = new Date().toISOString();
    const report: Report = { version: 2, date, environment, results, advice };
    const text = page?.renderPage(report) ?? '';
    if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
    if (html !== undefined) save(html, text);
    if (earlier !== undefined) console.log(formatComparison(earlier, report));
    console.log(formatSummary(report, load === undefined));
    if (trace !== undefined && advice === undefined) {
      throw new UserError(`${trace}: too slow to compare; try a larger --time-limit`);
    }
    return text;
  }

  if (!browser) {
    const results = await measureHere(heats, settings, showsEachTable).catch(
      (error: unknown): never => {
        throw error instanceof UserError ? explain(error.message, forNode) : error;
      },
    );
    conclude(describeEnvironment(), results);
    return;
  }
  const forBrowser = load === undefined ? undefined : await bundle(load, 'browser');
  const task = { heats, settings: { ...settings, module: forBrowser && './module.mjs' } };
  const { serve } = await import('./browser/server.js');
  await serve(task, forBrowser?.code ?? '', (outcome: Outcome): string => {
    if ('error' in outcome) throw explain(outcome.error, forBrowser);
    if (showsEachTable) console.log(formatHeats(outcome.results));
    const runtime = browserIn(outcome.userAgent);
    return conclude({ ...describeEnvironment(), runtime }, outcome.results);
  });
}

/** A user's module is tried in another process first, which can be stopped if it never ends. */
async function failureToLoad(module: string, timeLimit: number): Promise<string | undefined> {
  const [trial, seconds] = [startProcess(), SETUP_LIMITS.job * timeLimit];
  const reply = await within(seconds, trial.ask({ action: 'load', module }));
  trial.stop();
  if (reply !== undefined) return reply.error;
  return `it did not load in ${seconds} s; a loop may be endless, or an await may never settle`;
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
