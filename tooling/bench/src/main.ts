// Prints Markdown tables. Name workloads to run only those, and add --usual to skip the other sizes.
import './environment.js';
import { cpus } from 'node:os';
import { judge, type Timings } from './budgets.js';
import { formatTime, measure, warmUp, type Workload } from './harness.js';
import { allocation, formatBytes } from './memory.js';

const { read, modify, noChange, inline } = await import('./workloads/paths.js');
const { traverse, byId } = await import('./workloads/collections.js');
const { store, dispatch } = await import('./workloads/stores.js');
const { matching } = await import('./workloads/matching.js');
const { mounting, keystroke } = await import('./workloads/forms.js');
const WORKLOADS: Record<string, Workload> = {
  read,
  modify,
  traverse,
  byId,
  noChange,
  inline,
  store,
  dispatch,
  matching,
  mounting,
  keystroke,
};

const asked = process.argv.slice(2).filter((word) => !word.startsWith('--'));
const unknown = asked.find((name) => !Object.hasOwn(WORKLOADS, name));
if (unknown)
  throw new Error(`No workload ${unknown}. There are: ${Object.keys(WORKLOADS).join(', ')}`);

function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model.trim() ?? 'unknown make'}.`,
);
Object.values(WORKLOADS).forEach(warmUp);

const timings: Timings = {};
for (const [name, workload] of Object.entries(WORKLOADS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const runs = workload.sizes
    .slice(0, process.argv.includes('--usual') ? 1 : undefined)
    .map((size) => {
      const contenders = workload.setUp(size, 0);
      const times = measure(contenders);
      const cells = Object.entries(contenders).map(([who, run]): [string, string[]] => {
        const time = times[who] as number;
        return [who, [formatTime(time), formatBytes(allocation(run, time))]];
      });
      return { times, cells: new Map(cells) };
    });
  timings[name] = runs.map(({ times }) => times);
  const ranked = Object.entries(runs[0]?.times ?? {}).sort(([, a], [, b]) => a - b);
  printTable(
    workload.title,
    ['', 'Time', 'Allocated', 'Time at 10×', 'Allocated at 10×'],
    ranked.map(([who]) => [
      who,
      ...[0, 1].flatMap((size) => runs[size]?.cells.get(who) ?? ['not run', '']),
    ]),
  );
}
printTable('Budgets', ['Budget', 'Ratio allowed', 'Measured', ''], judge(timings));
// Mounted forms keep React's scheduler alive.
process.exit();
