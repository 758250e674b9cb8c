import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, describeConformance, OTHER_KINDS, typedSubject } from '@growable/testing';

for (const Kind of OTHER_KINDS) describeConformance(typedSubject(PaddedArray, Kind, bufferLayouts));
