import { sameData } from '@optics/internal';
import { cached } from '../../../cached.js';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { FieldError } from '../../types/errors.js';
import type { Place } from '../values/place.js';
import { fieldErrorsIn, messageOf, type Notes } from './notes.js';
import type { Notifier } from './notifier.js';
import { PlaceIndex } from './place-index.js';

/** The notes of a place, and what follows from them. */
interface Entry {
  readonly notes: Notes;
  readonly errors: readonly FieldError[];
}

const BLANK: Entry = { notes: {}, errors: [] };
const NO_MESSAGES: readonly string[] = [];

/** A notebook as everything outside the engine sees it. */
export type NotesReader = Omit<Notebook, 'amend' | 'erase' | 'followRow' | 'countDisplay'>;

/** The notes of all places. */
export class Notebook {
  readonly #entries = new WeakMap<Place, Entry>();
  /** How many mounted parts can show the errors of a place. */
  readonly #displays = new Map<Place, number>();
  readonly #errorStamps = new WeakMap<Place, number>();
  readonly #stamps = new WeakMap<Place, number>();
  readonly #messages = new WeakMap<Place, <T>(messages: T) => T>();
  readonly #notifier: Notifier;
  #hadError = false;

  readonly #hasError = (place: Place): boolean => this.errorsAt(place).length > 0;
  readonly withError = new PlaceIndex(this.#hasError);
  /** The errors that are left to a place to show: its own, and those below that nothing shows. */
  readonly toShow = new PlaceIndex(this.#hasError, (place) => this.#displays.has(place));
  readonly touched = new PlaceIndex((place) => Boolean(this.of(place).touched));
  readonly unparsed = new PlaceIndex((place) => Boolean(this.of(place).parse));
  readonly waiting = new PlaceIndex((place) => Boolean(this.of(place).isWaiting));

  constructor(notifier: Notifier) {
    this.#notifier = notifier;
  }

  get hadError(): boolean {
    return this.#hadError;
  }

  of(place: Place): Notes {
    return (this.#entries.get(place) ?? BLANK).notes;
  }

  errorsAt(place: Place): readonly FieldError[] {
    return (this.#entries.get(place) ?? BLANK).errors;
  }

  errorsToShowAt(place: Place): readonly FieldError[] {
    return this.toShow.all(place).flatMap((erring) => this.errorsAt(erring));
  }

  /** The same list while the messages are the same. */
  messagesToShowAt(place: Place): readonly string[] {
    if (!this.toShow.hasAny(place)) return NO_MESSAGES;
    const messages = [...new Set(this.errorsToShowAt(place).map(messageOf))];
    return cached(this.#messages, place, keepWhileAlike)(messages);
  }

  /** Grows whenever an error changes or moves, here or below. */
  errorStampOf(place: Place): number {
    return this.#errorStamps.get(place) ?? 0;
  }

  /** Grows whenever any note does. */
  stampOf(place: Place): number {
    return this.#stamps.get(place) ?? 0;
  }

  amend(place: Place, change: Notes): void {
    const before = this.of(place);
    const names = Object.keys(change) as (keyof Notes)[];
    if (names.some((name) => before[name] !== change[name]))
      this.#store(place, { ...before, ...change });
  }

  /** Starts afresh. `keep` gives the notes of a place that outlast it. */
  erase(root: Place, keep: (place: Place) => Notes): void {
    for (const place of root.subtree) if (this.#entries.has(place)) this.#store(place, keep(place));
    this.#hadError = false;
  }

  /** For a row that came, went or moved. */
  followRow(row: Place): void {
    if (this.stampOf(row) > 0) this.#reindex(row, this.withError.hasAny(row));
  }

  countDisplay(place: Place, difference: 1 | -1): void {
    const count = (this.#displays.get(place) ?? 0) + difference;
    if (count > 0) this.#displays.set(place, count);
    else this.#displays.delete(place);

    const isFirstOrLast = count === (difference > 0 ? 1 : 0);
    if (!isFirstOrLast || !this.toShow.hasAny(place)) return;
    this.toShow.update(place);
    const above = place.parent && this.#displayOf(place.parent);
    if (above) this.#notifier.announce(above);
  }

  /** The nearest place, at or above this one, whose errors something shows. */
  #displayOf(place: Place): Place | undefined {
    return place.lineage.find((above) => this.#displays.has(above));
  }

  #store(place: Place, notes: Notes): void {
    const before = this.errorsAt(place);
    const errors = fieldErrorsIn(notes);
    const errorsDiffer = !sameData(before, errors);
    this.#entries.set(place, { notes, errors: errorsDiffer ? errors : before });
    this.#notifier.batch(() => {
      this.#reindex(place, errorsDiffer);
      this.#notifier.announce(place);
      if (errorsDiffer && errors.length > 0) this.#rememberError(place);
    });
  }

  #rememberError(place: Place): void {
    this.#hadError = true;
    this.amend(place, { hadError: true });
    this.amend(this.#displayOf(place) ?? place, { hadError: true });
  }

  #reindex(place: Place, errorsDiffer: boolean): void {
    for (const index of [this.withError, this.toShow, this.touched, this.unparsed, this.waiting])
      index.update(place);
    for (const above of place.lineage) {
      this.#stamps.set(above, this.stampOf(above) + 1);
      if (errorsDiffer) this.#errorStamps.set(above, this.errorStampOf(above) + 1);
    }
  }
}
