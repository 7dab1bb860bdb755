// The long mutation run. Usage: tsx test/bench/mutation.bench.ts [MUTANTS_EACH] [REAL_FILE...]
import { readFileSync } from 'node:fs';
import { readAnyhow, readMutants, specimens } from '../shared/formats/mutation.ts';

const [count = '20000', ...paths] = process.argv.slice(2);
const real = paths.map((name) => ({ name, bytes: readFileSync(name), read: readAnyhow }));
for (const specimen of real.length ? real : await specimens()) {
  const { read, refused, slowestMs } = await readMutants(specimen, Number(count));
  console.log(`${specimen.name}: ${read} read, ${refused} refused, no crash; slowest ${slowestMs} ms of CPU`);
}
console.log(`Peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
