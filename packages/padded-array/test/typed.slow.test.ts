import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, describeConformance, otherKinds, typedSubject } from '@growable/testing';

for (const Kind of otherKinds(1)) {
  describeConformance(typedSubject(PaddedArray, Kind, bufferLayouts));
}
