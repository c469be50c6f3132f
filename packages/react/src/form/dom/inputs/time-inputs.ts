// Which Dates have an input for their time of day. Such a Date is a moment, even at midnight UTC, so
// the input for its day must read it in local time too. That is 7 p.m. in New York.
import { cached } from '@optics/internal';
import type { Accessor } from '../../engine/accessors/accessor.js';
import { Signal } from '../../engine/tree/signal.js';

const placesWithTime = new WeakSet<object>();
const signals = new WeakMap<object, Signal>();

/** On a store, each input has a node of its own. */
const placeOf = (field: Accessor): object => field.external?.focus ?? field.node();

export const hasTimeInput = (field: Accessor): boolean =>
  placesWithTime.has(placeOf(field)) || placesWithTime.has(field.node());

/** It holds for good, so that the day does not change when the time's input unmounts. */
export function noteTimeInput(field: Accessor): void {
  const place = placeOf(field);
  const isNews = !placesWithTime.has(place);
  // The node outlives a Focus that each render makes anew.
  placesWithTime.add(place).add(field.node());
  if (isNews) signals.get(place)?.emit();
}

/** It gives the function that stops the listener. */
export const onTimeInput = (field: Accessor, listener: () => void): (() => void) =>
  cached(signals, placeOf(field), () => new Signal()).listen(listener);
