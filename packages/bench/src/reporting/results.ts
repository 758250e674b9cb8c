import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { arch, availableParallelism, cpus, platform } from 'node:os';
import { join } from 'node:path';
import type { Timing } from '../measuring/measure.js';

const PEERS = [
  'denque',
  'double-ended-queue',
  'js-sdsl',
  'fast-fifo',
  'yocto-queue',
  'mnemonist',
  'sorted-containers',
  'sorted-btree',
  '@codemirror/state',
  'jumprope',
  'vscode-textbuffer',
  'smart-buffer',
  '@jsonjoy.com/buffers',
  'bl',
  'uint8arraylist',
];

/** One table, or one row of the table of a workload that has many calls. */
export interface Result {
  readonly workload: string;
  readonly title: string;
  readonly operation: string;
  readonly size: number | undefined;
  readonly call?: string | undefined;
  /** The baseline first. */
  readonly timings: readonly Timing[];
}

interface Environment {
  readonly runtime: string;
  readonly platform: string;
  readonly cpu: string;
  readonly cores: number;
  readonly peers: Readonly<Record<string, string>>;
}

/** What `--json` saves. */
export interface Report {
  readonly version: 1;
  readonly date: string;
  readonly environment: Environment;
  readonly results: readonly Result[];
  readonly advice: string | undefined;
}

export function describeEnvironment(): Environment {
  return {
    runtime:
      'bun' in process.versions
        ? `Bun ${process.versions.bun ?? ''}`
        : `Node ${process.versions.node}`,
    platform: `${platform()} ${arch()}`,
    cpu: cpus().at(0)?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    peers: Object.fromEntries(
      PEERS.map((name: string): [string, string] => [name, versionOf(name)]),
    ),
  };
}

/** Looks for the manifest on disk, since not every package exports it. */
function versionOf(name: string): string {
  for (const folder of createRequire(import.meta.url).resolve.paths(name) ?? []) {
    try {
      return (
        JSON.parse(readFileSync(join(folder, name, 'package.json'), 'utf8')) as { version: string }
      ).version;
    } catch {
      continue;
    }
  }
  return 'unknown';
}
