// `setValue` stores a value, but tells only some of the inputs and field arrays that show it.
import { failBecause, hasOwn, isObject, isPlainObject, isRecord, sameData } from '@optics/internal';
import { get, set, type SetValueConfig } from 'react-hook-form';
import { liveValue, registeredIn, type Registered } from './control.js';
import type { Write } from './differences.js';
import type { FormAccess } from './form-access.js';
import { reportEdit } from './list-edits.js';
import { parentsOf } from './names.js';
import { snapshot } from './snapshot.js';

/** The registered names inside a write. Those in a field array are left out, as its rows remount. */
function namesInside(registered: Registered, writes: readonly Write[]): Map<string, string[]> {
  const inside = new Map(writes.map(({ name }): [string, string[]] => [name, []]));
  for (const name of registered.names()) {
    const parents = parentsOf(name);
    const depth = parents.findIndex((parent) => inside.has(parent));
    if (depth < 0 || parents.slice(depth).some(registered.hasFieldArray)) continue;
    inside.get(parents[depth] as string)?.push(name);
  }
  return inside;
}

/** Empties the inputs and field arrays that the write leaves with no value. */
function emptyRemoved(form: FormAccess, { name, value }: Write, inside: readonly string[]): void {
  const { hasInput, hasFieldArray } = registeredIn(form.control);
  const after = {};
  set(after, name, value);
  const held = [name, ...inside].filter((part) => liveValue(form.control, part) != null);

  const inputs = held.filter((part) => part !== name && hasInput(part) && get(after, part) == null);
  if (inputs.length > 0) {
    const emptied = {};
    set(emptied, name, snapshot(liveValue(form.control, name)));
    for (const input of inputs) set(emptied, input, undefined);
    form.setValue(name, get(emptied, name));
  }
  for (const list of held.filter(hasFieldArray))
    if (get(after, list) == null) form.setValue(list, []);
}

/** React Hook Form's copy of a value would make this key the prototype. */
const hasProtoKey = (value: unknown): boolean =>
  (Array.isArray(value) || isPlainObject(value)) &&
  (hasOwn(value, '__proto__') || Object.values(value).some(hasProtoKey));

function store(form: FormAccess, { name, value }: Write, options?: SetValueConfig): void {
  const old = liveValue(form.control, name);
  form.setValue(name, value, options);
  // React Hook Form skips a value that it finds equal, and it does not see private fields.
  if (isObject(old) && liveValue(form.control, name) === old && !sameData(old, value)) {
    form.setValue(name, undefined);
    form.setValue(name, value, options);
  }
}

export function applyWrites(
  form: FormAccess,
  given: readonly Write[],
  options?: SetValueConfig,
): void {
  const refused = given.find(({ value }) => hasProtoKey(value));
  if (refused)
    failBecause('set', 'cannot store the key __proto__: rename it', refused.value, refused.name);
  const { control } = form;
  const registered = registeredIn(control);
  // A value may hold objects of the form, which an earlier write would change.
  const writes = given.map(({ name, value }) => ({ name, value: snapshot(value) }));
  const hasParts = ({ name, value }: Write): boolean =>
    isObject(value) || isObject(liveValue(control, name));
  const inside = writes.some(hasParts)
    ? namesInside(registered, writes.filter(hasParts))
    : undefined;
  const edits = writes.filter(({ name, value }) => !sameData(liveValue(control, name), value));

  // Rules may span fields, so with several writes they wait for the last.
  const isValidatedLater = Boolean(options?.shouldValidate) && writes.length > 1;
  for (const write of writes) {
    emptyRemoved(form, write, inside?.get(write.name) ?? []);
    store(form, write, isValidatedLater ? { ...options, shouldValidate: false } : options);
  }

  const around = new Set(edits.flatMap(({ name }) => parentsOf(name)));
  const untold = [...(inside?.values() ?? [])].flat().filter((name) => {
    const value = liveValue(control, name);
    return registered.hasFieldArray(name) ? Array.isArray(value) : isRecord(value);
  });
  const again = [
    ...untold,
    ...[...around].filter(registered.hasInput),
    ...(isValidatedLater ? writes.map(({ name }) => name) : []),
  ];
  for (const name of again) form.setValue(name, liveValue(control, name), options);
  for (const name of around) reportEdit(control, name);
}
