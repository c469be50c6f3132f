// The state of one form, and how its changes reach those who watch it.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ORIGINS, Place, type Notes } from './place.js';

export interface Settings {
  readonly mode?: 'onSubmit' | 'onChange' | 'onBlur' | undefined;
  readonly schema?: StandardSchemaV1 | undefined;
  readonly resolver?: ((values: never) => unknown) | undefined;
  readonly debounce?: number | undefined;
  readonly shouldFocusError?: boolean | undefined;
}

/** The way back to an earlier state: its values, and the rows that lists had then. */
export interface Revision {
  readonly values: unknown;
  rows: Map<Place, Place['children']>;
  /** What was typed into since, whose text may not have parsed. */
  readonly typedInto?: object | undefined;
}

/** Validation that is waiting or under way. */
export interface Task {
  readonly done: Promise<unknown>;
  readonly cancel: () => void;
  /** Whether it validates this place. A warning validates none, so nothing waits for it. */
  readonly covers: ((place: Place) => boolean) | undefined;
}

export class Model {
  readonly root = new Place();
  values: unknown;
  edited = false;
  hadError = false;
  submitting = false;
  /** Counts every change, and `resets` every reset. */
  version = 0;
  resets = 0;
  past: Revision[] = [];
  future: Revision[] = [];
  /** The place whose typing the last revision holds. */
  typing: object | undefined;
  readonly tasks = new Map<object, Task>();
  /** Holds every dependent place, so that a keystroke need not search the form for them. */
  readonly dependents = new Set<Place>();
  /** The schema's last verdict. */
  parsed: { readonly input: unknown; readonly output: unknown } | undefined;
  /** What `key(object)` gave for an object, or for the one that it replaced. */
  readonly keys = new WeakMap<object, string>();
  readonly #changed = new Set<Place>();
  #depth = 0;

  constructor(
    public defaults: unknown,
    readonly settings: () => Settings,
  ) {
    this.values = defaults;
  }

  /** Tells the listeners of each changed place once, when the outermost batch ends. */
  batch<T>(run: () => T): T {
    this.#depth++;
    try {
      return run();
    } finally {
      if (--this.#depth === 0) {
        const places = [...this.#changed];
        this.#changed.clear();
        for (const place of places) place.listeners.forEach((listener) => listener());
      }
    }
  }

  changed(place: Place): void {
    this.batch(() => {
      this.version++;
      for (const above of place.lineage) this.#changed.add(above);
    });
  }

  /** For a change to the notes, or to where they are. */
  restamp(place: Place): void {
    for (const above of place.lineage) above.stamp++;
    if (place.dependent) this.dependents.add(place);
    this.changed(place);
  }

  note(place: Place, notes: Notes): void {
    if (Object.entries(notes).every(([name, note]) => place.notes[name as keyof Notes] === note))
      return;
    Object.assign(place.notes, notes);
    if (place.error) place.live = this.hadError = true;
    this.restamp(place);
  }
}

export const NO_ERRORS: Notes = /* @__PURE__ */ Object.fromEntries(
  ORIGINS.map((origin) => [origin, undefined]),
);
