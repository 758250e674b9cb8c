import { Deque } from '@growable/deque';
import { bufferLayouts, describeConformance, MAIN_KINDS, typedSubject } from '@growable/testing';

for (const Kind of MAIN_KINDS) describeConformance(typedSubject(Deque, Kind, bufferLayouts));
