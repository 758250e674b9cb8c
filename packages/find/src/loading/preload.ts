// Loaded by `--require` into every Node process and thread of a trial. It changes the text of modules
// on their way to the engine, and leaves the files alone.

import { readFileSync } from 'node:fs';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort } from 'node:worker_threads';
import { pathOf, readText } from '../files.js';
import { followChildren } from '../watching/children.js';
import { FOLDER, saveAs, saveEach } from '../watching/saving.js';
import type { withMarks } from './marks.js';
import { PLAN_FILE, TRACER, type Plan, type EditedFile } from './plan.js';
import { tracer } from './tracer.js';

type Loaded = Module.LoadFnOutput;
type Compile = (this: unknown, text: string, file: string, ...rest: unknown[]) => unknown;
type Load<Result> = (url: string, context: object) => Result;

const { calls, files } = readPlan();
const hasThreadHooks = parseInt(process.versions.node) < 24;

function readPlan(): Plan {
  try {
    return JSON.parse(readFileSync(`${FOLDER ?? ''}/${PLAN_FILE}`, 'utf8')) as Plan;
  } catch {
    return { calls: [], files: [] };
  }
}

function textToLoad(file: string, original: string): string {
  if (file.startsWith(__dirname)) return original;
  const text = original.replace(/^\ufeff/, '');
  if (calls.length > 0) return marked(file, text);
  const edited = files.find(
    (each: EditedFile): boolean => each.file === file && each.before === text,
  );
  if (edited === undefined) return original;
  saveEach('.loaded', [file]);
  return edited.after;
}

function marked(file: string, text: string): string {
  // Some modules pass through both hooks.
  if (text.includes(TRACER)) return text;
  // The parser is large, and a run that is timed does without it.
  const marks = createRequire(__filename)('./marks.js') as { withMarks: typeof withMarks };
  if (text !== readText(file)) saveEach('.script', [{ file, text }]);
  saveEach('.loaded', [file]);
  return marks.withMarks(file, text, calls);
}

function withEdits(url: string, result: Loaded): Loaded {
  const { format, source } = result;
  if (!source || !url.startsWith('file:') || !/^(module|commonjs)/.test(format ?? '')) {
    return result;
  }
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const after = textToLoad(pathOf(url), text);
  return after === text ? result : { ...result, source: after };
}

/** Node runs this hook in a thread of its own. */
export async function load(
  url: string,
  context: object,
  next: Load<Promise<Loaded>>,
): Promise<Loaded> {
  return withEdits(url, await next(url, context));
}

function hookCommonJs(): void {
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const compile = prototype._compile;
  prototype._compile = function (text: string, file: string, ...rest: unknown[]): unknown {
    const isModule = rest[0] === 'module' || (!rest[0] && /^(import|export)\b/m.test(text));
    if (isModule && hasThreadHooks) saveAs('.required', file);
    return compile.call(this, textToLoad(file, text), file, ...rest);
  };
}

function hookModules(): void {
  // Node 22 has `registerHooks` too, but there it breaks beside another loader.
  if (hasThreadHooks) {
    const isHooksThread = !isMainThread && parentPort === null;
    if (!isHooksThread) Module.register(pathToFileURL(__filename));
    return;
  }
  (Module as unknown as { registerHooks(hooks: object): void }).registerHooks({
    load: (url: string, context: object, next: Load<Loaded>): Loaded =>
      withEdits(url, next(url, context)),
  });
}

if (calls.length + files.length > 0 && !('permission' in process)) {
  if (calls.length > 0) Object.defineProperty(globalThis, TRACER, { value: tracer });
  followChildren();
  syncBuiltinESMExports();
  hookCommonJs();
  if (calls.length > 0 || files.some(({ isModule }: EditedFile): boolean => isModule)) {
    hookModules();
  }
}
