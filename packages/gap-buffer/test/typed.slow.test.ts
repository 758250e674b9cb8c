import { GapBuffer } from '@growable/gap-buffer';
import { describeConformance, otherKinds, typedSubject } from '@growable/testing';
import { gapLayouts } from './layouts.js';

for (const Kind of otherKinds(2)) describeConformance(typedSubject(GapBuffer, Kind, gapLayouts));
