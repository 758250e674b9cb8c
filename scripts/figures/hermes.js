import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HERMES, withReactNative } from '../../integration/compilers.js';
import { emptyProject, run } from '../../integration/support.js';
import { estimate } from '../../packages/bench/dist/esm/measuring/statistics.js';
import { JOBS } from '../../packages/bench/dist/esm/workloads/jobs.js';
import { ROOT } from '../workspace.js';
import { bundle } from './sizes.js';

/** The jobs' results, compiled as React Native would, in the form that the benchmark saves. */
export async function measureOnHermes() {
  const code = bundle({ entryPoints: [join(ROOT, 'scripts/figures/hermes-jobs.js')] });
  const folder = emptyProject();
  writeFileSync(join(folder, 'jobs.js'), withReactNative('default')(code));
  const results = (await run(folder, ...HERMES, '-O', 'jobs.js')).split('\n').map((line) => {
    const { workload, size, timings } = JSON.parse(line);
    return {
      workload,
      size,
      title: JOBS.find(({ name }) => name === workload).title(size.toLocaleString('en')),
      timings: timings.map(({ contestant, samples }) => ({ contestant, ...estimate(samples) })),
    };
  });
  const version = /release version: (\S+)/.exec(await run(folder, HERMES[0], '--version'))[1];
  return { environment: { runtime: `Hermes ${version}` }, results };
}
