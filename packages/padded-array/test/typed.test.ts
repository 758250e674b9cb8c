import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, describeConformance, MAIN_KINDS, typedSubject } from '@growable/testing';

for (const Kind of MAIN_KINDS) describeConformance(typedSubject(PaddedArray, Kind, bufferLayouts));
