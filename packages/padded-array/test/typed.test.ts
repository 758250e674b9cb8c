import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, describeConformance, TYPED_KINDS, typedSubject } from '@growable/testing';

for (const Kind of TYPED_KINDS) describeConformance(typedSubject(PaddedArray, Kind, bufferLayouts));
