import Connection from 'kafkajs/src/network/connection.js';
import { timed } from './timed.js';

const READ_BYTES = 65_536;

// One response arrives in `size` reads. Nothing connects: the reads are handed in.
await timed((size) => {
  const connection = new Connection({ logger: { namespace: () => ({ debug() {} }) } });
  const lengths = [];
  connection.requestQueue.fulfillRequest = ({ payload }) => lengths.push(payload.length);
  const response = Buffer.alloc(size * READ_BYTES);
  response.writeInt32BE(response.length - 4);
  for (let start = 0; start < response.length; start += READ_BYTES) {
    connection.processData(response.subarray(start, start + READ_BYTES));
  }
  return lengths;
});
