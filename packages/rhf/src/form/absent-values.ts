// React Hook Form gives a field that has no value its default when its input mounts, or `null` if a
// parent's default is `null`. Where a lens has written, no value is what the user meant.
import { setByKeys } from '@optics/core/keys';
import { cached, digitsToIndex, hasOwn, type Keyed } from '@optics/internal';
import { get, set, type Control } from 'react-hook-form';
import {
  defaultsOf,
  liveValue,
  liveValues,
  registeredIn,
  revalidate,
  unregistersOnUnmount,
  withDefaults,
} from './control.js';
import { parentsOf } from './names.js';

/** The names that lenses have written in each form. */
const writtenNames = new WeakMap<Control, Set<string>>();

export function noteWrite(control: Control, name: string): void {
  cached(writtenNames, control, () => new Set<string>()).add(name);
}

function parentOf(control: Control, name: string): unknown {
  const parent = parentsOf(name).at(-1);
  return parent === undefined ? liveValues(control) : liveValue(control, parent);
}

/** Whether a lens has left a field with no value, where React Hook Form would find a default for it. */
export function isLeftAbsent(control: Control, name: string): boolean {
  const written = writtenNames.get(control);
  if (!written || liveValue(control, name) !== undefined || unregistersOnUnmount(control))
    return false;
  const parents = parentsOf(name);
  const defaults = defaultsOf(control);
  return (
    [...parents, name].some((it) => written.has(it)) &&
    !parents.some((parent) => liveValue(control, parent) === null) &&
    (get(defaults, name) !== undefined || parents.some((parent) => get(defaults, parent) === null))
  );
}

/** Runs a step of registering while the field holds `''`, so that no default is looked for. */
function withBlank<Result>(control: Control, name: string, run: () => Result): Result {
  if (!isLeftAbsent(control, name)) return run();
  const key = name.slice(name.lastIndexOf('.') + 1);
  const hadKey = hasOwn(parentOf(control, name), key);
  const values = liveValues(control);
  set(values, name, '');
  try {
    return run();
  } finally {
    set(values, name, undefined);
    if (!hadKey) Reflect.deleteProperty(parentOf(control, name) as Keyed, key);
  }
}

function controlWithoutDefault(control: Control, name: string): Control {
  let input: unknown;
  const register: Control['register'] = (registered, options) => {
    if (registered !== name || options?.value !== undefined)
      return control.register(registered, options);
    const isNew = !registeredIn(control).isMounted(name);
    const props = withBlank(control, name, () => control.register(registered, options));
    // The form has just worked out `isValid` with the blank in it.
    if (isNew && isLeftAbsent(control, name)) revalidate(control);
    function ref(element: unknown): void {
      withBlank(control, name, () => props.ref(element));
      if (element && element !== input && isLeftAbsent(control, name)) revalidate(control);
      input = element ?? input;
    }
    return { ...props, ref };
  };
  const keys = name.split('.').map(digitsToIndex);
  const defaults = (): unknown =>
    isLeftAbsent(control, name)
      ? setByKeys(keys, undefined, defaultsOf(control))
      : defaultsOf(control);
  return withDefaults(control, defaults, register);
}

const controlsByName = new WeakMap<Control, Map<string, Control>>();

/**
 * The control to give a field's input. It is the form's own, unless the input mounts on a value that
 * was left absent. An input would register anew with another control, so it keeps the one that it has.
 */
export function controlFor(control: Control, name: string): Control {
  const known = controlsByName.get(control)?.get(name);
  if (known) return known;
  if (!isLeftAbsent(control, name) || registeredIn(control).isMounted(name)) return control;
  const controls = cached(controlsByName, control, () => new Map<string, Control>());
  return cached(controls, name, () => controlWithoutDefault(control, name));
}
