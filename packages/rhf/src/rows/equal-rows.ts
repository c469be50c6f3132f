import { isObject, sameData } from '@optics/internal';

/** Text that is the same for values that `sameData` finds equal, and seldom for others. */
function fingerprint(value: unknown, isInInstance = false): string {
  if (!isObject(value)) return String(value);
  // An instance may lead to a cycle, and `equals` may hold for any two values.
  if (isInInstance || typeof value.equals === 'function') return '';
  const isInstance = !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype;
  if (isInstance && value.valueOf !== Object.prototype.valueOf) return primitiveOf(value);
  const fields = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${fields
    .sort()
    .map((key) => `${key}:${fingerprint(value[key], isInstance)}`)
    .join()}}`;
}

function primitiveOf(instance: object): string {
  try {
    const primitive: unknown = instance.valueOf();
    return isObject(primitive) ? '' : String(primitive);
  } catch {
    // Temporal's objects throw from `valueOf`.
    return '';
  }
}

/** Finds rows by their contents, without comparing each with every other. */
export class EqualRows {
  readonly #rows: readonly unknown[];
  readonly #byFingerprint = new Map<string, number[]>();

  /** Only the rows at `indexes` can be found. */
  constructor(rows: readonly unknown[], indexes: Iterable<number>) {
    this.#rows = rows;
    // Last first, because taking from the end of an array costs nothing.
    for (const index of [...indexes].reverse()) {
      const print = fingerprint(rows[index]);
      const alike = this.#byFingerprint.get(print) ?? [];
      alike.push(index);
      this.#byFingerprint.set(print, alike);
    }
  }

  /** The index of the first row that equals `wanted`. It is not found again. */
  take(wanted: unknown): number | undefined {
    const alike = this.#byFingerprint.get(fingerprint(wanted)) ?? [];
    for (let position = alike.length - 1; position >= 0; position--) {
      if (sameData(this.#rows[alike[position] as number], wanted))
        return alike.splice(position, 1)[0];
    }
    return undefined;
  }
}
