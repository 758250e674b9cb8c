import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { arch, availableParallelism, cpus, platform } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '../measuring/results.js';

const PEERS = `denque double-ended-queue js-sdsl fast-fifo fastds yocto-queue mnemonist
  sorted-containers sorted-btree @codemirror/state jumprope vscode-textbuffer
  smart-buffer @jsonjoy.com/buffers bl uint8arraylist`.split(/\s+/);

export function describeEnvironment(): Environment {
  return {
    runtime:
      'bun' in process.versions
        ? `Bun ${process.versions.bun ?? ''}`
        : `Node ${process.versions.node}`,
    platform: `${platform()} ${arch()}`,
    cpu: cpus().at(0)?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    peers: Object.fromEntries(PEERS.flatMap(installed)),
  };
}

/** A package's name and version, if it is there. Not every package exports its manifest. */
function installed(name: string): [string, string][] {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const path = folders
    .map((each: string): string => join(each, name, 'package.json'))
    .find(existsSync);
  if (path === undefined) return [];
  return [[name, (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version]];
}
