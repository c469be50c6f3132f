// A `Field` at run time: the public face of an accessor.
import { isOptic, optic } from '@optics/core';
import { parseKeys, pathRulesOf } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { cached, fail, WeakCache } from '@optics/internal';
import type { RowFinder } from '../row-finders.js';
import { isReadingAsServed } from '../served.js';
import type { SingleOptic } from '../single-optic.js';
import { focusField } from './dom/focus.js';
import { validateFields } from './dom/validate.js';
import type { Accessor } from './engine/accessors/accessor.js';
import { resetField, updateField } from './engine/accessors/field-operations.js';
import { nameOf, nodesOf } from './engine/accessors/field-state.js';
import { GuardedAccessor } from './engine/accessors/guarded-accessor.js';
import { OpticAccessor } from './engine/accessors/optic-accessor.js';
import { ReshapedAccessor } from './engine/accessors/reshaped-accessor.js';
import { reflectField, type Comparator, type Listener } from './engine/accessors/watch.js';
import { withError } from './engine/meta/indexes.js';
import { setManualError } from './engine/operations/errors.js';
import { isPlainName, keysOf, type Keys } from './engine/tree/paths.js';

/** Tells apart the fields in the signature of a reshaped one, and the rows of a list. */
let fieldCount = 0;

/** During a read for hydration, the same field in the form as it was served. */
export function currentOrServed(field: Accessor): Accessor {
  const { servedForm } = field.form.hydration;
  return servedForm && isReadingAsServed() ? field.inForm(servedForm) : field;
}

/** Asking twice for the same part gives the same one. Its functions are its own, so they work detached. */
export class FormField {
  readonly id = ++fieldCount;
  readonly accessor: Accessor;
  /** The fields that it was made from, which must be kept for it to be found again. */
  readonly origins: readonly FormField[];
  // Most fields are leaves, and never need these.
  #byKey: WeakCache<unknown, FormField> | undefined;
  /** By path text. Other fields are here under a text that starts with `]`, as no path does. */
  #byText: WeakCache<string, FormField> | undefined;
  #byOptic: WeakMap<object, FormField> | undefined;

  constructor(accessor: Accessor, origins: readonly FormField[] = []) {
    this.accessor = accessor;
    this.origins = origins;
    accessor.field ??= this;
  }

  readonly get = (): unknown => currentOrServed(this.accessor).read();

  readonly set = (value: unknown): void => this.accessor.write(value);

  readonly update = (change: (value: unknown) => unknown): void =>
    updateField(this.accessor, change);

  readonly remove = (): void => this.accessor.remove();

  readonly reflect = (listener: Listener, comparator?: Comparator): (() => void) =>
    reflectField(
      this.accessor,
      listener,
      (previous, next) => previous != null && next != null && Boolean(comparator?.(previous, next)),
    );

  readonly batch = batch;

  readonly prop = (key: unknown): FormField =>
    cached(
      (this.#byKey ??= new WeakCache()),
      key,
      () => new FormField(this.accessor.child(key), [this]),
    );

  readonly using = this.prop;

  readonly focus = (pathOrOptic: unknown): FormField => {
    if (typeof pathOrOptic === 'string') return this.#atPath(pathOrOptic);
    if (!isOptic(pathOrOptic)) fail('focus', 'a path or an optic', pathOrOptic);
    return this.#through(pathOrOptic as SingleOptic);
  };

  readonly narrow = (): this => this;

  readonly reshape = (shape: object): FormField => {
    const entries: [string, unknown][] = Object.entries(shape);
    const parts = entries.map(([name, part]) => [name, this.focus(part)] as const);
    const make = (signature: string): FormField => {
      const accessors = new Map(parts.map(([name, part]) => [name, part.accessor]));
      const origins = [this, ...parts.map(([, part]) => part)];
      return new FormField(new ReshapedAccessor(this.accessor, accessors, signature), origins);
    };
    // An optic with no fixed path may be new on each render, so all shapes with one share their meta.
    if (entries.some(([, part]) => isOptic(part) && !part.path)) return make('');
    const signature = JSON.stringify(parts.map(([name, part]) => [name, part.id]));
    return this.#named(`]${signature}`, () => make(signature));
  };

  readonly validate = async (): Promise<boolean> => {
    const { form } = this.accessor;
    validateFields(form, [this.accessor]);
    return form.jobs.whenSettled(() => !nodesOf(this.accessor).some((it) => withError.hasAny(it)));
  };

  readonly reset = (): void => resetField(this.accessor);

  readonly setError = (message?: string): void => {
    if (message && typeof message !== 'string') fail('setError', 'a message as text', message);
    setManualError(this.accessor.form, this.accessor.node(), message);
  };

  readonly setFocus = (): void => focusField(this.accessor.form, this.accessor);

  /** Its path, as a Focus of a store prints its own. */
  toString(): string {
    return nameOf(this.accessor);
  }

  along(keys: Keys): FormField {
    return keys.reduce<FormField>((parent, key) => parent.prop(key), this);
  }

  /** As `focus`, for `useFocusList`. A store has an index of its own for `findBy`, and a form has none. */
  focusRow(rowOptic: SingleOptic, findRow: RowFinder): FormField {
    return new FormField(new OpticAccessor(this.accessor, rowOptic, findRow), [this]);
  }

  #named(text: string, make: () => FormField): FormField {
    return cached((this.#byText ??= new WeakCache()), text, make);
  }

  #atPath(path: string): FormField {
    if (isPlainName(path)) return this.prop(path);
    return this.#named(path, () => {
      const keys = parseKeys(path);
      // A form's own paths have no index from the end, but those of a Focus may.
      if (!keys && !path.includes('[*]')) return this.#through(optic().focus(path as ''));
      return this.along(keys ?? keysOf(path));
    });
  }

  #through(given: SingleOptic): FormField {
    const { path } = given;
    const below = (accessor: Accessor): FormField => new FormField(accessor, [this]);
    if (!path) {
      this.#byOptic ??= new WeakMap();
      return cached(this.#byOptic, given, () => below(new OpticAccessor(this.accessor, given)));
    }
    const rules = pathRulesOf(given);
    if (!rules) return this.along(path);
    return this.#named(`]${rules.signature}`, () =>
      below(new GuardedAccessor(this.accessor, path, rules)),
    );
  }
}

export const isField = (value: unknown): value is FormField =>
  (value as Partial<FormField> | undefined)?.accessor !== undefined;

export const accessorOf = (field: unknown, operation: string): Accessor =>
  isField(field) ? field.accessor : fail(operation, 'a Field, such as form.field(path)', field);
