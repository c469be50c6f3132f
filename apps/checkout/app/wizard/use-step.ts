// The step is the fragment of the address. So Back and a reload find it, with no call to the server.
import { useEffect, useState, useSyncExternalStore } from 'react';
import { STEPS } from '../steps';

const stepWithId = (id: string | undefined): number => STEPS.findIndex((step) => step.id === id);

const stepInAddress = (): number => stepWithId(location.hash.slice(1));

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** A shopper may be far down the long form when the scripts come, and must stay there. */
function stepInUse(): number {
  if (typeof document === 'undefined') return -1;
  return stepWithId(document.activeElement?.closest('section')?.id);
}

export function useStep(): number {
  const [inUse, setInUse] = useState(stepInUse);
  useEffect(() => subscribe(() => setInUse(-1)), []);
  const named = useSyncExternalStore(subscribe, stepInAddress, () => 0);
  return inUse >= 0 ? inUse : Math.max(0, named);
}

export function goToStep(step: number): void {
  // Next.js follows `pushState`, but not an assignment to `location.hash`.
  if (step !== stepInAddress()) history.pushState(null, '', `#${STEPS[step]?.id}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}
