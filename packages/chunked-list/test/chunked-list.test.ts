import { ChunkedList } from '@growable/chunked-list';
import { describeConformance } from '@growable/testing';
import { describeWithChunksOf, layoutsOf } from './chunk-size.js';

const create = (items, options) => new ChunkedList(items, options);
describeConformance({ name: 'ChunkedList', create, layouts: layoutsOf(create), chunkSize: 512 });
for (const size of [2, 8]) describeWithChunksOf(size);
