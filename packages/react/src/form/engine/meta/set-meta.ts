// The writing of notes, and indexes to find them. Only operations and validation write.
import { sameData } from '@optics/core/keys';
import { fieldErrorsIn, type Notes } from '../notes.js';
import type { Place, PlaceNode } from '../values/place.js';
import { announce } from './notifier.js';
import { createPlaceIndex } from './place-index.js';

/** How often parts may take a place's errors over before the part above keeps them. */
const MAX_TAKEOVERS = 20;

export const hasOwnError = (place: Place): boolean => place.ownErrors.length > 0;
export const isDisplayed = (place: Place): boolean => place.displays > 0;

export const withError = /* @__PURE__ */ createPlaceIndex(hasOwnError);
/** The errors that are left to a place to show: its own, and those below that nothing shows. */
export const toShow = /* @__PURE__ */ createPlaceIndex(hasOwnError, isDisplayed);
export const blurred = /* @__PURE__ */ createPlaceIndex((place) => place.notes.wasBlurred);
export const unparsed = /* @__PURE__ */ createPlaceIndex((place) => place.notes.parse);
export const waiting = /* @__PURE__ */ createPlaceIndex((place) => place.notes.unanswered);

/** Brings the indexes up to date, for new notes or for a row that came, went or moved. */
export function reindex(place: Place, errorsDiffer: boolean): void {
  for (const index of [withError, toShow, blurred, unparsed, waiting]) index.revise(place);
  if (errorsDiffer) for (const above of place.lineage as PlaceNode[]) above.errorStamp++;
}

function store(place: PlaceNode, notes: Notes): void {
  const errors = fieldErrorsIn(notes);
  const errorsDiffer = !sameData(place.ownErrors, errors);
  place.notes = notes;
  if (errorsDiffer) place.ownErrors = errors;
  if (errorsDiffer && hasOwnError(place)) {
    // The part that shows an error has had it too.
    const erring: PlaceNode[] = [place, place.lineage.find(isDisplayed) ?? place];
    for (const other of erring) other.notes = { ...other.notes, hasErred: true };
  }
  reindex(place, errorsDiffer);
  announce(place);
}

/** Changes some notes of a place, and announces it if any differs. */
export function amend(place: Place, change: Notes): void {
  const names = Object.keys(change) as (keyof Notes)[];
  if (names.some((name) => place.notes[name] !== change[name]))
    store(place, { ...place.notes, ...change });
}

/** Starts afresh at and below a place, and announces each. `keep` gives the notes of a place that outlast it. */
export function erase(top: Place, keep: (notes: Notes) => Notes): void {
  for (const place of top.family) store(place, keep(place.notes));
}

/** For a mounted part that shows the errors of a place, as it comes and goes. */
export function countDisplay(place: PlaceNode, difference: 1 | -1): void {
  const wasShown = isDisplayed(place);
  place.displays += difference;
  if (wasShown === isDisplayed(place) || !toShow.hasAny(place)) return;
  // A part may mount its fields only while it has their error. Then it must keep that error in the
  // end, or they would come and go for ever.
  if (!wasShown) {
    place.takeovers++;
    if (place.takeovers > MAX_TAKEOVERS) return;
  }
  const above = place.parent?.lineage.find(isDisplayed);
  reindex(place, Boolean(above) && place.isAttached);
  if (above) announce(above);
}
