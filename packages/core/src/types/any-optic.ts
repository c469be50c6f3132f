/** An optic in its saved form. See `opticFromJSON`. */
export interface OpticJSON {
  readonly type: 'optic';
  readonly version: 1;
  readonly steps: readonly (readonly [name: string, ...args: unknown[]])[];
}

/** What every optic has, whatever its kind and types: itself as data. */
export interface AnyOptic {
  /**
   * The keys from the source to the focus, if they are the same for all data.
   *
   * They are if every step is `prop`, `entry`, a non-negative `at`, a key of `fromPath`, `defined`
   * or `narrow`.
   */
  readonly path: readonly unknown[] | undefined;
  /** The optic as path text. */
  toString(): string;
  /** The optic as plain JSON. Throws if a step holds a function, or a value that JSON would alter. */
  toJSON(): OpticJSON;
}
