// Prints Markdown tables. Name workloads to run only those. docs/performance.md lists the options.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inChromium } from './chromium/run.js';
import { FORM_WORKLOADS, SAVING_WORKLOADS } from './chromium/workloads.js';
import './environment.js';
import { formatTime, type Times, type Workload } from './harness.js';
import { formatBytes } from './memory.js';
import type { Request } from './one-process.js';
import type { Run } from './report.js';

// The peers must load after the environment is set up.
const { TITLES, WORKLOADS } = await import('./groups.js');
const { budgetTable, groupTables } = await import('./report.js');

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    isolated: { type: 'boolean', default: false },
    memory: { type: 'boolean', default: false },
  },
});
const { isolated, memory } = options;
const workloads = positionals.length > 0 ? positionals : [...TITLES.keys()];
const unknown = workloads.find((name) => !TITLES.has(name));
if (unknown) {
  throw new Error(`No workload ${unknown}. There are: ${[...TITLES.keys()].join(', ')}`);
}
if (!/^[1-9]\d*$/.test(options.runs)) throw new Error(`--runs takes a count, not ${options.runs}`);

function inNewProcess(request: Request): Run {
  const script = join(import.meta.dirname, 'one-process.ts');
  const args = [...process.execArgv, script, JSON.stringify(request)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Run;
}

function eachAlone(name: string): Times {
  const { setUp, size } = WORKLOADS.get(name) as Workload;
  const figures = Object.keys(setUp(size, 0)).flatMap((alone) =>
    Object.entries(inNewProcess({ workloads: [name], alone, memory })[name] ?? {}),
  );
  return Object.fromEntries(figures);
}

function inNode(names: readonly string[]): Run {
  if (isolated) return Object.fromEntries(names.map((name) => [name, eachAlone(name)]));
  return names.length > 0 ? inNewProcess({ workloads: names, memory }) : {};
}

async function runOnce(): Promise<Run> {
  const run = { ...inNode(workloads.filter((name) => WORKLOADS.has(name))) };
  for (const [name, workload] of Object.entries({ ...FORM_WORKLOADS, ...SAVING_WORKLOADS })) {
    // Allocation is measured only in Node.
    if (workloads.includes(name) && !memory) run[name] = await inChromium(workload, isolated);
  }
  return run;
}

const processor = cpus()[0]?.model.trim() ?? 'unknown make';
console.log(`Node ${process.version}, ${cpus().length} cores of ${processor}.\n`);
// V8 seeds its hash tables anew in each process, which moves a ratio by several percent.
const runs: Run[] = [];
while (runs.length < Number(options.runs)) runs.push(await runOnce());
if (!memory) console.log(budgetTable(runs));
console.log(groupTables(runs, memory ? formatBytes : formatTime));
