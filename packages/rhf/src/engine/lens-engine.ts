import { isOptic, optic, type AnyOptic } from '@optics/core';
import { fail, failBecause, isRecord, type Keyed } from '@optics/internal';
import type {
  Control,
  ErrorOption,
  FieldValues,
  SetFocusOptions,
  SetValueConfig,
  TriggerConfig,
} from 'react-hook-form';
import { controlFor } from '../form/absent-values.js';
import {
  clearErrorsThrough,
  setErrorThrough,
  setFocusThrough,
  triggerThrough,
} from '../form/field-methods.js';
import { formOrFail } from '../form/form-access.js';
import { getThrough, setThrough, updateThrough } from '../form/through-lens.js';
import { throughOptic } from './guards.js';
import { rowTransformers } from './interop.js';
import { partOf, plain, type Path } from './shape.js';
import { attach, lensFor, stateOf } from './state.js';
import { LensesStorage } from './storage.js';

function fixedKeys(given: AnyOptic): Path {
  const keys =
    given.path ??
    failBecause(
      'focus',
      `expected an optic with a fixed path, found '${String(given)}': use prop, at or entry, and map for a list`,
      given,
    );
  const odd = keys.findIndex(
    (key) => typeof key !== 'number' && (typeof key !== 'string' || !/^[^.[\]'"]+$/.test(key)),
  );
  return odd < 0
    ? (keys as Path)
    : failBecause(
        'focus',
        `cannot name the key ${String(keys[odd])} in React Hook Form: rename it`,
        keys[odd],
      );
}

/** What the lenses of both entry points do. These add only their own callbacks. */
export abstract class LensEngine<T extends FieldValues = FieldValues> {
  readonly control: Control<T>;
  readonly cache: LensesStorage<T>;
  #binding: { readonly control: unknown } | undefined;

  /** `path` is its field name, which is empty for the whole form. */
  constructor(
    control: Control<T, unknown, unknown>,
    readonly path = '',
    cache?: LensesStorage<T>,
  ) {
    if (typeof (control as Partial<Control<T>> | undefined)?.register !== 'function') {
      failBecause('A lens', 'expected the control from useForm', control);
    }
    this.control = control as unknown as Control<T>;
    this.cache = cache ?? new LensesStorage();
    attach(this, (path ? path.split('.') : []).reduce(partOf, plain([])));
  }

  get #anyControl(): Control {
    return this.control as unknown as Control;
  }

  /** Splits path text, or leaves that to an optic. */
  protected abstract parse(text: string): AnyOptic | Path;

  focus(pathOrOptic: unknown): this {
    const parsed =
      typeof pathOrOptic === 'string'
        ? this.parse(pathOrOptic)
        : typeof pathOrOptic === 'number'
          ? [pathOrOptic]
          : pathOrOptic;
    if (!isOptic(parsed) && !Array.isArray(parsed))
      failBecause(
        'focus',
        `expected a path, an index or an optic, found ${String(pathOrOptic)}`,
        pathOrOptic,
      );
    const { shape } = stateOf(this);
    const keys = isOptic(parsed) ? fixedKeys(parsed) : (parsed as Path);
    // Path text names its keys and no more, as it does in React Hook Form.
    return lensFor(
      this,
      isOptic(pathOrOptic) ? throughOptic(shape, pathOrOptic, keys) : keys.reduce(partOf, shape),
    );
  }

  prop(key: PropertyKey): this {
    return this.focus(optic<Keyed>().prop(key));
  }

  interop(callback?: (control: Control<T>, name: string) => unknown): unknown {
    const control = controlFor(this.#anyControl, this.path);
    if (callback) return callback(control as unknown as Control<T>, this.path);
    if (this.#binding?.control === control) return this.#binding;
    const { shape } = stateOf(this);
    const binding = {
      control,
      name: this.path || undefined,
      ...(shape.kind === 'list' && rowTransformers(shape)),
    };
    return (this.#binding = binding);
  }

  get(): unknown {
    const { shape, family } = stateOf(this);
    return getThrough(formOrFail(family.form, 'get'), shape);
  }

  set(value: unknown, options?: SetValueConfig): void {
    const { shape, family } = stateOf(this);
    setThrough(formOrFail(family.form, 'set'), shape, value, options);
  }

  update(change: (value: unknown) => unknown, options?: SetValueConfig): void {
    const { shape, family } = stateOf(this);
    updateThrough(formOrFail(family.form, 'update'), shape, change, options);
  }

  setError(error: ErrorOption, options?: { readonly shouldFocus?: boolean }): void {
    if (!isRecord(error)) fail('setError', 'an error such as { message }', error);
    setErrorThrough(this.#anyControl, stateOf(this).shape, error);
    if (options?.shouldFocus) this.setFocus();
  }

  clearErrors(): void {
    const { shape, family } = stateOf(this);
    clearErrorsThrough(formOrFail(family.form, 'clearErrors'), shape);
  }

  trigger(options?: TriggerConfig): Promise<boolean> {
    const { shape, family } = stateOf(this);
    return triggerThrough(formOrFail(family.form, 'trigger'), shape, options);
  }

  setFocus(options?: SetFocusOptions): void {
    const { shape, family } = stateOf(this);
    setFocusThrough(formOrFail(family.form, 'setFocus'), shape, options);
  }

  narrow(): this {
    return this;
  }

  assert(): this {
    return this;
  }

  defined(): this {
    return this;
  }

  cast(): this {
    return this;
  }
}
