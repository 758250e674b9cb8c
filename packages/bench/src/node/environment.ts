import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { arch, availableParallelism, cpus, platform } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '../measuring/results.js';

const PEERS = [
  'denque',
  'double-ended-queue',
  'js-sdsl',
  'fast-fifo',
  'fastds',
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
      PEERS.map((name: string): [string, string] => [name, versionOf(name)]).filter(
        ([, version]: string[]): boolean => version !== '',
      ),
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
  return '';
}
