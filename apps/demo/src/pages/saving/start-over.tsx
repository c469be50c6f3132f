import { useFocus, type FormStore } from '@optics/react';
import { useState, type ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { replaceTrip, simulation } from './server.js';
import { FIRST_TRIP, type Trip } from './trip.js';

interface Replaced {
  readonly stored: Trip;
  /** What each editor showed, saved or not. */
  readonly shown: readonly Trip[];
  /** The revision that took its place. */
  readonly by: number;
}

export function StartOver({ forms }: { forms: () => FormStore<Trip>[] }): ReactNode {
  const [replaced, setReplaced] = useState<Replaced>();
  const revision = useFocus(simulation.using('trip').using('revision'));

  function startOver(): void {
    const stored = simulation.get().trip;
    const shown = forms().map((form) => form.getValue());
    const first = replaceTrip(FIRST_TRIP);
    for (const form of forms()) form.reset(first);
    // After a second press, the way back still leads to the visitor's own trip.
    const own = replaced?.by === revision ? replaced : { stored, shown };
    setReplaced({ ...own, by: first.revision });
  }

  function bringBack({ stored, shown }: Replaced): void {
    const trip = replaceTrip(stored);
    forms().forEach((form, index) => {
      form.reset(trip);
      form.field('').set({ ...(shown[index] ?? trip), revision: trip.revision });
    });
  }

  return (
    <>
      <button type="button" onClick={once(startOver)}>
        Start over
      </button>
      {replaced?.by === revision && (
        <button type="button" onClick={once(() => bringBack(replaced))}>
          Bring my trip back
        </button>
      )}
    </>
  );
}
