#!/usr/bin/env node
import { find } from './find.js';

process.exitCode = await find(process.argv.slice(2), 'growable-find');
