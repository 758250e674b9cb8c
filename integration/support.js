import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { PUBLISHED, readManifest, ROOT } from '../scripts/workspace.js';

export const PACKAGES = PUBLISHED.map((folder) => readManifest(folder).name);

/** Runtimes with the same name as the system's live here, so this folder must stay off the path. */
export const MODULES = join(ROOT, 'integration/node_modules');

/** This process's environment, less what pnpm set in it for its own children. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm|pnpm)_(?!config_registry)|^NODE_(TEST|PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(MODULES))
    .join(delimiter),
};

export function tarball(name) {
  const { version } = readManifest(PUBLISHED[PACKAGES.indexOf(name)]);
  return join(ROOT, 'tarballs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/** Runs a program to its end and gives what it printed. A failure throws, with all its output. */
export function run(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: ENVIRONMENT, timeout: 240_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trim());
    });
  });
}

// Each project and server adds a listener that cleans up after it.
process.setMaxListeners(50);

/** An empty project outside the checkout, which is removed when the process ends. */
export function emptyProject(manifest = {}, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'growable-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const all = { 'package.json': JSON.stringify({ private: true, ...manifest }), ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return folder;
}

export function npmInstall(project, ...specs) {
  return run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
}

/** Runs the `growable find` that a project has installed, in any folder, and gives its report. */
export function finderIn(project) {
  return async (folder, ...args) => {
    const [tool, report] = [
      join(project, 'node_modules/.bin/growable'),
      join(folder, 'found.json'),
    ];
    await run(folder, tool, 'find', '--json', report, ...args);
    return JSON.parse(readFileSync(report, 'utf8'));
  };
}

/** The system's Chromium, or the one that `CHROMIUM` names. It is closed when the test ends. */
export async function launchChromium(t) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (executablePath === undefined) {
    throw new Error('Install chromium, or set CHROMIUM to its path');
  }
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  t.after(() => browser.close());
  return browser;
}

/** Opens an address in a headless browser of the system's, and gives the function that closes it. */
export function openIn(browser, address) {
  const profile = emptyProject();
  const [program, ...args] = {
    Chromium: [process.env.CHROMIUM ?? 'chromium', '--no-sandbox', `--user-data-dir=${profile}`],
    Firefox: [process.env.FIREFOX ?? 'firefox-esr', '--no-remote', '--profile', profile],
  }[browser];
  const child = spawn(program, ['--headless', ...args, address], {
    stdio: 'ignore',
    detached: true,
  });
  return async () => {
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'exit');
  };
}
