/** A Map that forgets a value once nothing else holds it. */
export class WeakCache<Key, Value extends object> {
  readonly #entries = new Map<Key, WeakRef<Value>>();
  /** React Native's Hermes may have none. A value is still collected there, and only its key stays. */
  readonly #registry =
    typeof FinalizationRegistry === 'undefined'
      ? undefined
      : new FinalizationRegistry<Key>((key) => {
          if (!this.get(key)) this.#entries.delete(key);
        });

  get(key: Key): Value | undefined {
    return this.#entries.get(key)?.deref();
  }

  set(key: Key, value: Value): void {
    this.#entries.set(key, new WeakRef(value));
    this.#registry?.register(value, key);
  }

  delete(key: Key): void {
    this.#entries.delete(key);
  }

  keys(): Key[] {
    return [...this.#entries.keys()];
  }
}
