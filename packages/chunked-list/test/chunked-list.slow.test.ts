import { describeWithChunksOf } from './chunk-size.js';

describeWithChunksOf(1);
