import { Deque } from '@growable/deque';
import { bufferLayouts, describeConformance, TYPED_KINDS, typedSubject } from '@growable/testing';

for (const Kind of TYPED_KINDS) describeConformance(typedSubject(Deque, Kind, bufferLayouts));
