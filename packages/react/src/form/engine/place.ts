import { fromPath, type Lens } from '@optics/core';
import { digitsToIndex } from '@optics/internal';

/** Where an error can come from. The first that a place has is the one it shows. */
export const ORIGINS = ['parse', 'manual', 'validate', 'schema'] as const;

/** All that a form knows of one place besides its value. Errors are as their origin gave them. */
export interface Notes extends Partial<Record<(typeof ORIGINS)[number], unknown>> {
  warn?: unknown;
  touched?: boolean | undefined;
  /** What was typed into an input with a converter. */
  text?: string | undefined;
}

interface Context {
  readonly values: unknown;
  readonly signal: AbortSignal;
}

/** A validator that a mounted field brings along. */
export interface Check {
  /** A `parse` check is never run. It only says that an input with a converter is there. */
  readonly note: 'validate' | 'warn' | 'parse';
  /** Gives the message, or anything falsy; or a promise of that. */
  readonly run: (context: Context) => unknown;
  readonly delay: () => number | undefined;
  /** It has looked at the other values, so any change may outdate its verdict. */
  readsValues?: boolean;
  verdict?: unknown;
}

export const NO_TEXT: Notes = { text: undefined, parse: undefined };

/**
 * One node of a form. Places mirror the values, and are made as they are asked for. The place of a
 * row moves with the row, and so takes along its notes, its key and its elements.
 */
export class Place {
  children = new Map<unknown, Place>();
  /** The children under symbols. Reshaped fields keep their notes there, and change with this. */
  readonly views: Place[] = [];
  readonly notes: Notes = {};
  readonly checks = new Set<Check>();
  readonly listeners = new Set<() => void>();
  /** Grows whenever a note changes here or below. */
  stamp = 0;
  /** It has had an error, so the default mode now validates it on change. */
  live = false;
  #lens: Lens<unknown, unknown> | undefined;

  constructor(
    readonly parent?: Place,
    public key?: unknown,
  ) {
    if (typeof key === 'symbol') parent?.views.push(this);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** False once it lies in a row that was removed. */
  get attached(): boolean {
    return (
      !this.parent ||
      (this.parent.children.get(digitsToIndex(this.key)) === this && this.parent.attached)
    );
  }

  /** This place, then each one above it. */
  get lineage(): Place[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** This place, then all below it. */
  get subtree(): Place[] {
    const places: Place[] = [this];
    for (const place of places) place.children.forEach((child) => places.push(child));
    return places;
  }

  get lens(): Lens<unknown, unknown> {
    const step = (): Lens<unknown, unknown> => fromPath(this.parent ? [this.key] : []);
    return (this.#lens ??= this.parent?.lens.compose(step()) ?? step());
  }

  get name(): string {
    return typeof this.key === 'symbol' ? (this.parent?.name ?? '') : String(this.lens);
  }

  get error(): unknown {
    return ORIGINS.map((origin) => this.notes[origin]).find(Boolean);
  }

  /** A change elsewhere may outdate its errors. */
  get dependent(): boolean {
    return !!this.notes.schema || [...this.checks].some((check) => check.readsValues);
  }

  valueIn(values: unknown): unknown {
    return this.attached ? this.lens.get(values) : undefined;
  }

  at(keys: readonly unknown[]): Place {
    return keys.reduce<Place>((parent, key) => {
      const child = parent.children.get(digitsToIndex(key)) ?? new Place(parent, key);
      parent.children.set(digitsToIndex(key), child);
      return child;
    }, this);
  }

  /** Gives this list other rows. Those left out are no longer attached. */
  arrange(children: Map<unknown, Place>): void {
    this.children = children;
    children.forEach((child, key) => {
      if (child.key === key) return;
      child.key = key;
      for (const place of child.subtree) place.#lens = undefined;
    });
  }
}
