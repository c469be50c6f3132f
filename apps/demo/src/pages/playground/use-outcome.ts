import { useEffect, useState } from 'react';
import { TYPING_PAUSE_MS } from './limits.js';
import type { Outcome } from './protocol.js';
import { Runner } from './runner.js';

interface Running {
  readonly outcome: Outcome;
  /** The outcome is that of earlier code or data. */
  readonly stale: boolean;
  /** The outcome is that of earlier data. */
  readonly staleData: boolean;
  readonly runner: Runner;
}

/** Runs the code, if there is any, on the data whenever typing pauses. */
export function useOutcome(code: string | undefined, text: string): Running {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [finished, setFinished] = useState<readonly [typeof code, string]>();
  const [runner] = useState(() => new Runner(setOutcome));

  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    const timer = setTimeout(() => {
      void runner.run(code, text).then(() => setFinished([code, text]));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [runner, code, text]);

  const staleData = finished?.[1] !== text;
  return { outcome, stale: staleData || finished[0] !== code, staleData, runner };
}
