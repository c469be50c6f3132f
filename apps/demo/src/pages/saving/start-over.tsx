import { sameData } from '@optics/core/keys';
import { lay, persist } from '@optics/core/store';
import { useFocus, type FormStore } from '@optics/react';
import type { ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { replaceTrip, simulation, storage } from './server.js';
import { FIRST_TRIP, type Trip } from './trip.js';

interface Work {
  readonly stored: Trip;
  /** What each editor shows, saved or not. */
  readonly shown: readonly Trip[];
}

/** What starting over has replaced. */
const setAside = lay<Work | null>(null);
persist(setAside, { key: 'optics-trip-set-aside', storage });

const isFirst = (trip: Trip): boolean =>
  sameData({ ...trip, revision: FIRST_TRIP.revision }, FIRST_TRIP);

export function StartOver({ forms }: { forms: () => FormStore<Trip>[] }): ReactNode {
  const earlier = useFocus(setAside);

  /** Gives what it has replaced, unless none of that was the visitor's. */
  function replaceWith(next: Work): Work | null {
    const stored = simulation.get().trip;
    const shown = forms().map((form) => form.getValue());
    const trip = replaceTrip(next.stored);
    forms().forEach((form, index) => {
      form.reset(trip);
      const unsaved = next.shown[index];
      if (unsaved) form.field('').set({ ...unsaved, revision: trip.revision });
    });
    return [stored, ...shown].every(isFirst) ? null : { stored, shown };
  }

  const startOver = (): void =>
    setAside.set(replaceWith({ stored: FIRST_TRIP, shown: [] }) ?? earlier);

  return (
    <>
      <button type="button" onClick={once(startOver)}>
        Start over
      </button>
      {earlier && (
        <button
          type="button"
          onClick={once(() => setAside.set(replaceWith(earlier)))}
        >
          Bring my earlier trip back
        </button>
      )}
    </>
  );
}
