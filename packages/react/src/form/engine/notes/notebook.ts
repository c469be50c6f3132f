import { sameData } from '@optics/internal';
import type { FieldError } from '../../types/errors.js';
import type { Place } from '../values/place.js';
import { fieldErrorsIn, type Notes } from './notes.js';
import type { Notifier } from './notifier.js';
import { createPlaceIndex, type PlaceIndex } from './place-index.js';

/** The notes of all places, as everything outside the model sees them. */
export interface NotesReader {
  readonly of: (place: Place) => Notes;
  readonly errorsAt: (place: Place) => readonly FieldError[];
  /** How many mounted parts show its errors. */
  readonly displaysAt: (place: Place) => number;
  /** Grows whenever a note changes or moves, here or below. */
  readonly stampOf: (place: Place) => number;
  /** The same, for errors alone, and for which part shows them. */
  readonly errorStampOf: (place: Place) => number;
  readonly withError: PlaceIndex;
  /** The errors that are left to a place to show: its own, and those below that nothing shows. */
  readonly toShow: PlaceIndex;
  readonly blurred: PlaceIndex;
  readonly unparsed: PlaceIndex;
  readonly waiting: PlaceIndex;
  /** Whether there has been an error since it was last erased. */
  readonly hasErred: () => boolean;
}

export interface Notebook extends NotesReader {
  readonly amend: (place: Place, change: Notes) => void;
  /** Starts afresh. `keep` gives the notes of a place that outlast it. */
  readonly erase: (root: Place, keep: (notes: Notes) => Notes) => void;
  /** For a row that came, went or moved. */
  readonly followRow: (row: Place) => void;
  /** For a mounted part that shows the errors of a place, as it comes and goes. */
  readonly countDisplay: (place: Place, difference: 1 | -1) => void;
}

const MAX_TAKEOVERS = 20;
const NO_NOTES: Notes = {};
const NONE: readonly never[] = [];

/** A number for each place, which starts at 0. */
function createCounter(): [
  read: (place: Place) => number,
  add: (place: Place, more: number) => void,
] {
  const counts = new WeakMap<Place, number>();
  const read = (place: Place): number => counts.get(place) ?? 0;
  return [read, (place, more) => counts.set(place, read(place) + more)];
}

export function createNotebook({ announce }: Notifier): Notebook {
  const notesByPlace = new WeakMap<Place, Notes>();
  const errorsByPlace = new WeakMap<Place, readonly FieldError[]>();
  const [displaysAt, addDisplays] = createCounter();
  const [takeoversAt, addTakeovers] = createCounter();
  const [stampOf, addStamp] = createCounter();
  const [errorStampOf, addErrorStamp] = createCounter();
  let hasErred = false;

  const of = (place: Place): Notes => notesByPlace.get(place) ?? NO_NOTES;
  const errorsAt = (place: Place): readonly FieldError[] => errorsByPlace.get(place) ?? NONE;
  const errorCountAt = (place: Place): number => errorsAt(place).length;
  const indexes = {
    withError: createPlaceIndex(errorCountAt),
    toShow: createPlaceIndex(errorCountAt, displaysAt),
    blurred: createPlaceIndex((place) => of(place).touched),
    unparsed: createPlaceIndex((place) => of(place).parse),
    waiting: createPlaceIndex((place) => of(place).unanswered),
  };
  const { withError, toShow } = indexes;

  function reindex(place: Place, errorsDiffer: boolean): void {
    for (const index of Object.values(indexes)) index.revise(place);
    for (const above of place.lineage) {
      addStamp(above, 1);
      if (errorsDiffer) addErrorStamp(above, 1);
    }
  }

  function store(place: Place, notes: Notes): void {
    const errors = fieldErrorsIn(notes);
    const errorsDiffer = !sameData(errorsAt(place), errors);
    notesByPlace.set(place, notes);
    if (errorsDiffer) errorsByPlace.set(place, errors);
    if (errorsDiffer && errors.length > 0) {
      hasErred = true;
      // The part that shows an error has had it too.
      for (const erring of [place, place.lineage.find(displaysAt) ?? place])
        notesByPlace.set(erring, { ...of(erring), hasErred });
    }
    reindex(place, errorsDiffer);
    announce(place);
  }

  return {
    ...indexes,
    of,
    errorsAt,
    displaysAt,
    stampOf,
    errorStampOf,
    hasErred: () => hasErred,

    amend(place, change) {
      const before = of(place);
      const names = Object.keys(change) as (keyof Notes)[];
      if (names.some((name) => before[name] !== change[name]))
        store(place, { ...before, ...change });
    },

    erase(root, keep) {
      for (const place of root.family) if (notesByPlace.has(place)) store(place, keep(of(place)));
      hasErred = false;
    },

    followRow(row) {
      if (stampOf(row) > 0) reindex(row, withError.hasAny(row));
    },

    countDisplay(place, difference) {
      const wasShown = displaysAt(place) > 0;
      addDisplays(place, difference);
      if (wasShown === displaysAt(place) > 0 || !toShow.hasAny(place)) return;
      // A part may mount its fields only while it has their error. Then it must keep that error in
      // the end, or they would come and go for ever.
      if (!wasShown) addTakeovers(place, 1);
      if (!wasShown && takeoversAt(place) > MAX_TAKEOVERS) return;
      const above = place.parent?.lineage.find(displaysAt);
      reindex(place, Boolean(above));
      if (above) announce(above);
    },
  };
}
