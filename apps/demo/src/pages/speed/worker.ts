// Runs the core workloads of `pnpm bench`, away from the page.
import {
  CORE_WORKLOADS,
  formatTime,
  measure,
  OURS,
  warmUp,
} from '@optics/bench/browser';
import type { Report } from './report.js';

const results: Report['results'][number][] = [];
const report = (workloadsDone: number): void =>
  postMessage({
    progress: workloadsDone / CORE_WORKLOADS.length,
    results,
  } satisfies Report);

CORE_WORKLOADS.forEach(warmUp);
for (const { title, size, setUp } of CORE_WORKLOADS) {
  const measured = measure(setUp(size, 0), {
    onRound: (part) => report(results.length + part * 0.99),
  });
  const times = Object.entries(measured)
    .sort(([, a], [, b]) => a - b)
    .map(([name, nanoseconds]) => ({
      name,
      nanoseconds,
      text: formatTime(nanoseconds),
      ours: name.startsWith(OURS),
    }));
  report(results.push({ title, times }));
}
