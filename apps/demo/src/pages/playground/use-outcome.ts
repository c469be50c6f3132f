import { useEffect, useState } from 'react';
import type { Outcome, TreeName } from './protocol.js';
import { Runner } from './runner.js';

const TYPING_PAUSE_MS = 250;

interface Running {
  readonly outcome: Outcome;
  /** The outcome is that of earlier code or data. */
  readonly stale: boolean;
  readonly toggle: (tree: TreeName, id: number) => void;
}

/** Runs the code on the data whenever typing pauses. */
export function useOutcome(code: string, text: string): Running {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [finished, setFinished] = useState<{ code: string; text: string }>();
  const [runner] = useState(() => new Runner(setOutcome));

  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    const timer = setTimeout(() => {
      void runner.run(code, text).then(() => setFinished({ code, text }));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [runner, code, text]);

  return {
    outcome,
    stale: finished?.code !== code || finished.text !== text,
    toggle: (tree, id) => void runner.toggle(tree, id),
  };
}
