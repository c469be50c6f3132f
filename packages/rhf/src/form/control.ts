// All that we take from a `control` beyond its documented methods. The tests run it on the oldest
// React Hook Form that we support, and on the newest.
import { own, type Keyed } from '@optics/internal';
import { get, type Control, type Field } from 'react-hook-form';
import { snapshot } from './snapshot.js';

type Stop = () => void;

/** The names that a form has been told of. Those of unmounted components may be among them. */
export interface Registered {
  readonly hasInput: (name: string) => boolean;
  readonly hasFieldArray: (name: string) => boolean;
  readonly isDisabled: (name: string) => boolean;
  /** Whether it is mounted, enabled, and has given its element to `ref`. */
  readonly takesFocus: (name: string) => boolean;
  /** A controller keeps its element to itself, so that is looked for by its name. */
  readonly elementOf: (name: string) => Node | undefined;
  readonly names: () => ReadonlySet<string>;
}

export function registeredIn(control: Control): Registered {
  const { mount, array, disabled } = control._names;
  const inputOf = (name: string): Field['_f'] | undefined =>
    own(get(control._fields, name), '_f') as Field['_f'] | undefined;
  return {
    elementOf(name) {
      if (typeof document === 'undefined') return undefined;
      const input = inputOf(name);
      const given = input?.refs?.[0] ?? input?.ref;
      return given instanceof Node ? given : document.getElementsByName(name)[0];
    },
    takesFocus(name) {
      const input = inputOf(name);
      const hasElement = Boolean(input?.refs) || typeof input?.ref.focus === 'function';
      return hasElement && Boolean(input?.mount) && !input?.disabled;
    },
    // A field array with rules is also registered as an input.
    hasInput: (name) => mount.has(name) && !array.has(name),
    hasFieldArray: (name) => array.has(name),
    isDisabled: (name) => disabled.has(name),
    names: () => new Set([...array, ...mount]),
  };
}

/** `reset` forgets the field arrays until they render again, and `setValue` would not tell them. */
export function remindOfFieldArrays(control: Control, names: Iterable<string>): void {
  for (const name of names) control._names.array.add(name);
}

export const hasRules = (control: Control, name: string): boolean =>
  get(control._fields, name) !== undefined;

export const unregistersOnUnmount = (control: Control): boolean =>
  Boolean(control._options.shouldUnregister);

export const defaultsOf = (control: Control): Keyed => control._defaultValues;

/** Those that `useForm` was given. A controller that has unregistered goes back to these. */
export const givenDefaultsOf = (control: Control): unknown => control._options.defaultValues;

/** No values have this key, so React Hook Form cannot take the form for clean while it is there. */
const SWAPPED = 'optics: other defaults';

/** React Hook Form keeps its defaults in a closure, so their keys are swapped for as long as `run` takes. */
export function usingDefaults<Result>(control: Control, others: Keyed, run: () => Result): Result {
  const defaults = defaultsOf(control);
  if (others === defaults || Object.isFrozen(defaults)) return run();
  const saved = { ...defaults };
  Object.assign(defaults, others, { [SWAPPED]: true });
  try {
    return run();
  } finally {
    for (const key of [...Object.keys(others), SWAPPED])
      if (!Object.hasOwn(saved, key)) Reflect.deleteProperty(defaults, key);
    Object.assign(defaults, saved);
  }
}

const originals = new WeakMap<Control, Control>();

/** The same form, for hooks that are to see other defaults and to register in another way. */
export function standInFor(
  control: Control,
  defaults: () => Keyed,
  register: Control['register'],
): Control {
  function options(): object {
    const others = defaults();
    return others === defaultsOf(control)
      ? control._options
      : { ...control._options, defaultValues: others };
  }
  const members = {
    _defaultValues: { get: defaults },
    _options: { get: options },
    register: { value: register },
  };
  const standIn = Object.create(control, members) as Control;
  originals.set(standIn, control);
  return standIn;
}

export const originalOf = (control: Control): Control => originals.get(control) ?? control;

/**
 * The values with every write so far. Until the form's owner has mounted, `getValues` gives the
 * defaults. Under `shouldUnregister` there is nothing better, since the values start empty.
 */
export const currentValues = (control: Control, getValues: () => Keyed): Keyed =>
  unregistersOnUnmount(control) ? getValues() : { ...control._formValues };

/** The form's own value, which it goes on changing in place. */
export const liveValue = (control: Control, name: string): unknown =>
  get(control._formValues, name);

export function liveList(control: Control, name: string): readonly unknown[] {
  const list = liveValue(control, name);
  return Array.isArray(list) ? list : [];
}

/** `setValue` leaves the key, and `unregister` would bring its default back. */
export function deleteTopLevelKey(control: Control, key: string): void {
  Reflect.deleteProperty(control._formValues, key);
}

export function announceValues(control: Control, shouldDirty = false): void {
  control._subjects.state.next({
    values: snapshot(control._formValues) as Keyed,
    ...(shouldDirty && { isDirty: control._getDirty() }),
  });
}

export const onValues = (control: Control, callback: () => void): Stop =>
  control._subscribe({ formState: { values: true }, callback });

/** Calls back on any change. Unlike `onValues`, it copies nothing for that. */
export const onState = (control: Control, callback: () => void): Stop =>
  control._subjects.state.subscribe({ next: callback }).unsubscribe;

/** Calls back when `setValue` or `reset` gives the rows of a field array new keys. */
export const onNewKeys = (control: Control, list: string, callback: () => void): Stop =>
  control._subjects.array.subscribe({
    next: ({ name = list }) => (name === list ? callback() : undefined),
  }).unsubscribe;
