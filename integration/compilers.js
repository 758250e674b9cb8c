// Each gives a function that compiles a bundle down.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import babel from '@babel/core';
import swc from '@swc/core';
import { ROOT } from '../scripts/workspace.js';
import { MODULES } from './support.js';

const require = createRequire(import.meta.url);
const ts = require(join(ROOT, 'node_modules/typescript'));

export const HERMES = [join(MODULES, 'hermes-engine-cli/linux64-bin/hermes'), '-w'];

export const withBabel = (preset, options) => (code) =>
  babel.transformSync(code, {
    filename: 'app.js',
    configFile: false,
    compact: false,
    presets: [[require.resolve(preset), options]],
  }).code;
export const withReactNative = (profile) =>
  withBabel('@react-native/babel-preset', {
    enableBabelRuntime: false,
    unstable_transformProfile: profile,
  });
export const withSwc = (jsc) => (code) => swc.transformSync(code, { jsc, isModule: false }).code;
export const withTsc = (target) => (code) =>
  ts.transpile(code, { target: ts.ScriptTarget[target] });
