import { GapBuffer } from '@growable/gap-buffer';
import { describeConformance, TYPED_KINDS, typedSubject } from '@growable/testing';
import { gapLayouts } from './layouts.js';

for (const Kind of TYPED_KINDS) describeConformance(typedSubject(GapBuffer, Kind, gapLayouts));
