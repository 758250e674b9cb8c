import { GapBuffer } from '@growable/gap-buffer';
import { describeConformance, MAIN_KINDS, typedSubject } from '@growable/testing';
import { gapLayouts } from './layouts.js';

for (const Kind of MAIN_KINDS) describeConformance(typedSubject(GapBuffer, Kind, gapLayouts));
