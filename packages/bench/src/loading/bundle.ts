// The user's module as one file for each runtime, and the way back from that file to their lines.

import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from '@growable/report';
import type { BuildFailure, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';

export interface Bundle {
  readonly code: string;
  readonly map: SourceMap;
}

export async function bundle(path: string, platform: 'node' | 'browser'): Promise<Bundle> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`${path}: no such file`);
  }
  // A CommonJS dependency needs `require` for Node's own modules.
  const shim = `import { createRequire as $require } from 'node:module'; const require = $require(${JSON.stringify(resolve(path))});`;
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [resolve(path)],
    outfile: 'module.mjs',
    platform,
    banner: { js: platform === 'node' ? shim : '' },
    plugins: platform === 'node' ? [{ name: 'places', setup: keepPlaces }] : [],
    bundle: true,
    format: 'esm',
    sourcemap: 'external',
    write: false,
    logLevel: 'silent',
  }).catch((failure: unknown): never => {
    const [{ location, text }] = (failure as BuildFailure).errors;
    const cause = /^Unexpected "\\xf[ef]"/.test(text) ? 'this is UTF-16; save it as UTF-8' : text;
    throw new UserError(`${location ? `${location.file}:${location.line}` : path}: ${cause}`);
  });
  const [map, code] = outputFiles;
  return { code: code.text, map: new SourceMap(JSON.parse(map.text) as SourceMapPayload) };
}

/** A file that asks where it is gets its own place, and not the bundle's. */
function keepPlaces(build: PluginBuild): void {
  build.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }: OnLoadArgs): Promise<OnLoadResult> => {
    const text = readFileSync(path, 'utf8');
    if (!/__dirname|__filename|import\.meta/.test(text)) return {};
    const [file, folder, url] = [path, dirname(path), pathToFileURL(path)].map(
      (place: unknown): string => JSON.stringify(place),
    );
    const meta = {
      'import.meta.filename': file,
      'import.meta.dirname': folder,
      'import.meta.url': url,
    };
    const { code } = await build.esbuild.transform(text, {
      loader: path.endsWith('ts') ? 'ts' : 'js',
      define: { __filename: file, __dirname: folder, ...meta },
      sourcefile: path,
      sourcemap: 'inline',
    });
    return { contents: code };
  });
}

/** Saves it until the command ends, and gives its address. */
export function saveTemporarily({ code }: Bundle): string {
  const folder = mkdtempSync(join(tmpdir(), 'growable-bench-'));
  process.on('exit', (): void => {
    rmSync(folder, { recursive: true, force: true });
  });
  writeFileSync(join(folder, 'module.mjs'), code);
  return pathToFileURL(join(folder, 'module.mjs')).href;
}

/** A message and its stack as one line, which begins with the user's own file and line, or else `path`. */
export function explain(failure: string, source: Bundle | undefined, path?: string): UserError {
  const places = [...failure.matchAll(/module\.mjs:(\d+):(\d+)/g)].flatMap(
    ([, line, column]: string[]): string[] => {
      const entry: Partial<SourceMapping> = source?.map.findEntry(+line - 1, +column - 1) ?? {};
      const { originalSource: file, originalLine = 0 } = entry;
      return file === undefined ? [] : [`${file}:${originalLine + 1}: `];
    },
  );
  const place =
    places.find((each: string): boolean => !each.includes('node_modules')) ?? places.at(0);
  return new UserError((place ?? (path ? `${path}: ` : '')) + failure.split('\n')[0]);
}
