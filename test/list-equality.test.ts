import { testListEquality } from '../packages/testing/list-equality.js';
import * as growable from '../src/index.js';

testListEquality({ test, expect }, growable);
