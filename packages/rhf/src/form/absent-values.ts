// React Hook Form gives a field that has no value its default when its input mounts, or `null` if a
// parent's default is `null`. Where a lens has written, no value is what the user meant.
import { setByKeys } from '@optics/core/keys';
import { cached, digitsToIndex, type Keyed } from '@optics/internal';
import { get, type Control } from 'react-hook-form';
import {
  defaultsOf,
  givenDefaultsOf,
  liveValue,
  standInFor,
  unregistersOnUnmount,
  usingDefaults,
} from './control.js';
import { parentsOf } from './names.js';

/** The names that lenses have written. They go by the form's defaults, so a reset to others forgets them. */
const writtenNames = new WeakMap<object, Set<string>>();

export function noteWrite(control: Control, name: string): void {
  cached(writtenNames, defaultsOf(control), () => new Set<string>()).add(name);
}

/** Whether a lens has left a field with no value, where React Hook Form would find a default for it. */
export function isLeftAbsent(control: Control, name: string): boolean {
  const defaults = defaultsOf(control);
  const written = writtenNames.get(defaults);
  if (!written || liveValue(control, name) !== undefined || unregistersOnUnmount(control))
    return false;
  const parents = parentsOf(name);
  const hasDefaultIn = (some: unknown): boolean =>
    get(some, name) !== undefined || parents.some((parent) => get(some, parent) === null);
  return (
    [...parents, name].some((it) => written.has(it)) &&
    !parents.some((parent) => liveValue(control, parent) === null) &&
    [defaults, givenDefaultsOf(control)].some(hasDefaultIn)
  );
}

/** The defaults as this field is to see them. */
function defaultsFor(control: Control, name: string): Keyed {
  const defaults = defaultsOf(control);
  if (!isLeftAbsent(control, name)) return defaults;
  return setByKeys(name.split('.').map(digitsToIndex), undefined, defaults);
}

/** A control through which this field mounts as if it had no default, whenever it was left absent. */
export function controlOfField(control: Control, name: string): Control {
  const defaults = (): Keyed => defaultsFor(control, name);
  const register: Control['register'] = (registered, options) => {
    const props = usingDefaults(control, defaults(), () => control.register(registered, options));
    const ref = (element: unknown): void =>
      usingDefaults(control, defaults(), () => props.ref(element));
    return { ...props, ref };
  };
  return standInFor(control, defaults, register);
}

const controlsByName = new WeakMap<Control, Map<string, Control>>();

/**
 * The control for `interop`: the form's own, until the field has once been left absent. It never
 * changes back, since an input registers anew with each control.
 */
export function controlFor(control: Control, name: string): Control {
  const known = controlsByName.get(control)?.get(name);
  if (known || !isLeftAbsent(control, name)) return known ?? control;
  const controls = cached(controlsByName, control, () => new Map<string, Control>());
  return cached(controls, name, () => controlOfField(control, name));
}
