// The package managers that users have, each set up as the manual says.

import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyProject, MODULES, run } from './support.js';

const installed = (path) => realpathSync(join(MODULES, path));
const NODE_20 = installed('node-20/bin/node');
const NODE_24 = installed('node-24/bin/node');
const YARN = [NODE_24, installed('@yarnpkg/cli-dist/bin/yarn.js')];

/** Yarn reads no `.npmrc`, and has another default. */
const PUBLIC_REGISTRY = await run(emptyProject(), 'npm', 'config', 'get', 'registry');

/** npm 12 takes an override from a registry that is set for one scope only as a remote package. */
const npmrc = (local) =>
  local === undefined ? '' : `@growable:registry=${local}\nallow-remote=all\n`;

const likeNpm = (...add) => ({
  add,
  node: [NODE_20],
  files: (overrides, local) => ({ 'package.json': { overrides }, '.npmrc': npmrc(local) }),
});

/**
 * `files` sets up a project with its overrides, and with our scope on a local registry if there is
 * one. Its packages are seconds old, which pnpm and Yarn must be told to accept. JSON is YAML too.
 * A cache inside the project cannot hold an earlier build of the same version.
 */
const INSTALLERS = {
  'npm 10': likeNpm(NODE_20, installed('npm-10/bin/npm-cli.js'), 'install'),
  'npm 12': likeNpm(NODE_24, installed('npm-12/bin/npm-cli.js'), 'install'),
  Bun: likeNpm(installed('@oven/bun-linux-x64/bin/bun'), 'add', '--cache-dir=.cache'),
  pnpm: {
    add: [NODE_24, installed('pnpm-12/bin/pnpm.mjs'), 'add'],
    node: [NODE_20],
    files: (overrides, local) => ({
      'pnpm-workspace.yaml': { overrides, minimumReleaseAge: local && 0 },
      '.npmrc': npmrc(local),
    }),
  },
  Yarn: {
    add: [...YARN, 'add'],
    node: [...YARN, 'node'],
    files: (resolutions, local) => ({
      'package.json': { resolutions },
      '.yarnrc.yml': {
        globalFolder: '.cache',
        enableTelemetry: false,
        npmRegistryServer: PUBLIC_REGISTRY,
        npmScopes: local && { growable: { npmRegistryServer: local, npmMinimalAgeGate: 0 } },
        unsafeHttpWhitelist: ['127.0.0.1'],
      },
    }),
  },
};

export const INSTALLER_NAMES = Object.keys(INSTALLERS);

/** Installs `specs` in a new project. Its `print` runs a CommonJS expression there. */
export async function install(installer, specs, { overrides = {}, local } = {}) {
  const { add, node, files } = INSTALLERS[installer];
  const folder = emptyProject();
  for (const [name, content] of Object.entries(files(overrides, local))) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  await run(folder, ...add, ...specs);
  return { folder, print: (expression) => run(folder, ...node, '--print', expression) };
}

/** An expression that is true if ioredis gets the stand-in when it asks for denque, by either path. */
export const IOREDIS_HAS_STAND_IN = `['denque', 'denque/index.js']
  .map(require('node:module').createRequire(require.resolve('ioredis')))
  .every((Queue) => Symbol.iterator in Queue.prototype && !('_list' in new Queue()))`;
