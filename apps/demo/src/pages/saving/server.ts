// A server and a network that live in this tab.
import { lay, persist, type PersistStorage } from '@optics/core/store';
import { z } from 'zod';
import { FIRST_TRIP, schema, type Trip } from './trip.js';

const world = z.object({
  trip: schema,
  delay: z.number(),
  loses: z.enum(['nothing', 'requests', 'answers']),
  offline: z.object({ A: z.boolean(), B: z.boolean() }),
});

type World = z.infer<typeof world>;
export type Name = keyof World['offline'];

const FIRST_WORLD: World = {
  trip: FIRST_TRIP,
  delay: 400,
  loses: 'nothing',
  offline: { A: false, B: false },
};

/** Even looking at `sessionStorage` throws where it is blocked, so each call looks anew. */
export const storage: PersistStorage = {
  getItem: (key) => sessionStorage.getItem(key),
  setItem: (key, text) => sessionStorage.setItem(key, text),
  removeItem: (key) => sessionStorage.removeItem(key),
};

export const simulation = lay(FIRST_WORLD);
const saved = persist(simulation, { key: 'optics-trip', storage, schema: world });
const stored = simulation.using('trip');

/** One way, to the server or back. */
async function travel(name: Name): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, simulation.get().delay / 2));
  if (simulation.get().offline[name]) throw new Error('No network');
}

export async function getTrip(name: Name): Promise<Trip> {
  await travel(name);
  const trip = structuredClone(stored.get());
  await travel(name);
  return trip;
}

/** It stores a trip only if that was made from the latest revision. */
export async function putTrip(
  name: Name,
  trip: Trip,
): Promise<{ ok: boolean; latest: Trip }> {
  await travel(name);
  if (simulation.get().loses === 'requests') throw new Error('No answer');
  const ok = trip.revision === stored.get().revision;
  if (ok) stored.set({ ...structuredClone(trip), revision: trip.revision + 1 });
  void saved.flush();
  const latest = structuredClone(stored.get());
  await travel(name);
  if (simulation.get().loses === 'answers') throw new Error('No answer');
  return { ok, latest };
}

/** It is a new revision, so the editors take it in as they do any other. */
export function replaceTrip(trip: Trip): Trip {
  const revision = stored.get().revision + 1;
  simulation.set({ ...FIRST_WORLD, trip: { ...trip, revision } });
  return stored.get();
}
