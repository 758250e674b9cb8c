import { createHash } from 'node:crypto';

/** Runs `program` as the command line says, and prints its time and a digest of its output. */
export async function timed(program) {
  const [size, rounds, warmUps = 0] = process.argv.slice(2).map(Number);
  for (let round = 0; round < warmUps; round++) await program(100);
  let output;
  const start = performance.now();
  for (let round = 0; round < rounds; round++) output = await program(size);
  const milliseconds = (performance.now() - start) / rounds;
  const digest = createHash('sha256').update(output.join()).digest('hex');
  // The time has a line to itself, so that `find --try` can compare the rest.
  console.log(JSON.stringify({ milliseconds, items: output.length, digest }, undefined, 1));
}
