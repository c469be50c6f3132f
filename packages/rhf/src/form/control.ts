// All that we take from a `control` beyond its documented methods. The tests run it on the oldest
// React Hook Form that we support, and on the newest.
import { get, type Control } from 'react-hook-form';

/** The names that a form has been told of. Those of unmounted components may be among them. */
export interface Registered {
  readonly hasInput: (name: string) => boolean;
  readonly hasFieldArray: (name: string) => boolean;
  readonly names: () => ReadonlySet<string>;
}

export function registeredIn({ _names: { mount, array } }: Control): Registered {
  return {
    // A field array with rules is also registered as an input.
    hasInput: (name) => mount.has(name) && !array.has(name),
    hasFieldArray: (name) => array.has(name),
    names: () => new Set([...array, ...mount]),
  };
}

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
