import { useEffect, useState, type ReactNode } from 'react';
import harness from '../../../../../tooling/bench/src/harness.ts?raw';
import collections from '../../../../../tooling/bench/src/workloads/collections.ts?raw';
import paths from '../../../../../tooling/bench/src/workloads/paths.ts?raw';
import { DemoPage } from '../../ui/demo-page.js';
import { Problem } from '../../ui/panel.js';
import { Chart } from './chart.js';
import type { Report } from './report.js';
import './page.css';

const NOTHING_YET: Report = { progress: 0, results: [] };

export default function SpeedPage(): ReactNode {
  const [running, setRunning] = useState(false);
  const [report, setReport] = useState(NOTHING_YET);
  const [problem, setProblem] = useState('');

  useEffect(() => {
    if (!running) return;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), {
      type: 'module',
    });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      setReport(data);
      if (data.progress === 1) setRunning(false);
    };
    worker.onerror = ({ message }) => {
      setProblem(message || 'The benchmark could not be loaded.');
      setRunning(false);
    };
    return () => worker.terminate();
  }, [running]);

  const start = (): void => {
    setReport(NOTHING_YET);
    setProblem('');
    setRunning(true);
  };

  return (
    <DemoPage
      title="Speed"
      lead={
        <>
          Measure Optics beside its peers in this browser. Each first sees 40 other
          object shapes, and all must give the same result. The{' '}
          <a href="#/manual/performance">manual</a> has the figures for Node.
        </>
      }
      sources={{
        'paths.ts': paths,
        'collections.ts': collections,
        'harness.ts': harness,
      }}
    >
      <div className="row">
        <button type="button" onClick={running ? () => setRunning(false) : start}>
          {running ? 'Stop' : 'Run the benchmark'}
        </button>
        <progress aria-label="Progress" value={report.progress} />
        <span role="status" className="muted">
          {running
            ? 'Measuring…'
            : report.progress === 1
              ? 'Done'
              : 'Takes about 15 seconds'}
        </span>
      </div>
      {problem && <Problem>{problem}</Problem>}
      {report.results.map((result) => (
        <Chart key={result.title} {...result} />
      ))}
    </DemoPage>
  );
}
