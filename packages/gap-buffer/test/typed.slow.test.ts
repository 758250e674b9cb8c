import { GapBuffer } from '@growable/gap-buffer';
import { describeConformance, OTHER_KINDS, typedSubject } from '@growable/testing';
import { gapLayouts } from './layouts.js';

for (const Kind of OTHER_KINDS) describeConformance(typedSubject(GapBuffer, Kind, gapLayouts));
