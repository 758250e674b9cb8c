import { Deque } from '@growable/deque';
import { bufferLayouts, describeConformance, OTHER_KINDS, typedSubject } from '@growable/testing';

for (const Kind of OTHER_KINDS) describeConformance(typedSubject(Deque, Kind, bufferLayouts));
