import { Deque } from '@growable/deque';
import { bufferLayouts, describeConformance, otherKinds, typedSubject } from '@growable/testing';

for (const Kind of otherKinds(0)) describeConformance(typedSubject(Deque, Kind, bufferLayouts));
