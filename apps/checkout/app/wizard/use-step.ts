// The step is the fragment of the address. So Back and a reload find it, with no call to the server.
import { useState, useSyncExternalStore } from 'react';
import { STEPS } from '../steps';

const stepWithId = (id: string | undefined): number => STEPS.findIndex((step) => step.id === id);

const stepInAddress = (): number => stepWithId(location.hash.slice(1));

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** A shopper may be far down the long form when the scripts come, and must stay there. */
function stepInUse(): number {
  if (typeof document === 'undefined') return 0;
  return Math.max(0, stepWithId(document.activeElement?.closest('section')?.id));
}

export function useStep(): number {
  const [first] = useState(stepInUse);
  const named = useSyncExternalStore(subscribe, stepInAddress, () => 0);
  return named < 0 ? first : named;
}

export function goToStep(step: number): void {
  if (step === stepInAddress()) return;
  // Next.js follows `pushState`, but not an assignment to `location.hash`.
  history.pushState(null, '', `#${STEPS[step]?.id}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}
