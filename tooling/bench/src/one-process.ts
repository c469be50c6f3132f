// Measures what `main.ts` asks for, in a process of its own, and prints it as JSON.
import './environment.js';
import { measure, warmUp, type Times, type Workload } from './harness.js';
import { allocations } from './memory.js';

export interface Request {
  readonly workloads: readonly string[];
  /** The only contender to run, in the warm-up too. */
  readonly alone?: string;
  /** Asks for bytes in place of nanoseconds. */
  readonly memory: boolean;
}

// The peers must load after the environment is set up.
const { WORKLOADS } = await import('./groups.js');

const { workloads, alone, memory } = JSON.parse(process.argv[2] ?? '') as Request;

const asRequested = (workload: Workload): Workload => ({
  ...workload,
  setUp(size, variant) {
    const everyone = Object.entries(workload.setUp(size, variant));
    return Object.fromEntries(everyone.filter(([name]) => alone === undefined || name === alone));
  },
});

function figuresOf(name: string): Times {
  const { setUp, size } = asRequested(WORKLOADS.get(name) as Workload);
  const contenders = setUp(size, 0);
  const times = measure(contenders);
  return memory ? allocations(contenders, times) : times;
}

// A library sees the shapes of every workload, whichever are timed.
for (const workload of WORKLOADS.values()) warmUp(asRequested(workload));
const results = Object.fromEntries(workloads.map((name) => [name, figuresOf(name)]));
process.stdout.write(JSON.stringify(results));
