// `setValue` stores a value, but tells only some of the inputs and field arrays that show it.
import { sameData } from '@optics/core/keys';
import { isObject, isRecord } from '@optics/internal';
import { get, set, type SetValueConfig } from 'react-hook-form';
import { noteWrite } from './absent-values.js';
import { liveValue, registeredIn } from './control.js';
import type { Write } from './differences.js';
import type { FormAccess } from './form-access.js';
import { parentsOf, requireStorable } from './names.js';
import { snapshot } from './snapshot.js';

/** A registered name inside a write, with its value before and after. */
interface Part {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Values that hold nothing but `value`, with the parents that React Hook Form would make. */
function valuesOf(name: string, value: unknown): object {
  const values = {};
  set(values, name, value);
  return values;
}

/** The parts of each write. Those in a field array are left out, because its rows remount. */
function partsOf({ control }: FormAccess, writes: readonly Write[]): Map<string, Part[]> {
  const { names, hasFieldArray } = registeredIn(control);
  const containers = writes.filter(
    ({ name, value }) => isObject(value) || isObject(liveValue(control, name)),
  );
  const written = new Map(containers.map(({ name, value }) => [name, valuesOf(name, value)]));
  const parts = new Map(containers.map(({ name }): [string, Part[]] => [name, []]));
  for (const name of containers.length > 0 ? names() : []) {
    const parents = parentsOf(name);
    const container = parents.find((parent) => written.has(parent));
    if (!container || parents.slice(parents.indexOf(container)).some(hasFieldArray)) continue;
    const after: unknown = get(written.get(container), name);
    parts.get(container)?.push({ name, before: liveValue(control, name), after });
  }
  return parts;
}

/** `setValue` visits the keys of the new value only, so it misses what the write removes. */
function emptyRemoved(
  form: FormAccess,
  write: Write,
  parts: readonly Part[],
  options?: SetValueConfig,
): void {
  const { hasInput, hasFieldArray } = registeredIn(form.control);
  const isRemoved = ({ before, after }: Part): boolean => before != null && after == null;
  const inputs = parts.filter((part) => isRemoved(part) && hasInput(part.name));
  if (inputs.length > 0) {
    const withBlanks = valuesOf(write.name, snapshot(write.value));
    for (const { name, after } of inputs) set(withBlanks, name, after);
    form.setValue(write.name, get(withBlanks, write.name), { ...options, shouldValidate: false });
  }
  const itself = {
    name: write.name,
    before: liveValue(form.control, write.name),
    after: write.value,
  };
  for (const part of [itself, ...parts])
    if (isRemoved(part) && hasFieldArray(part.name)) form.setValue(part.name, []);
}

function store(form: FormAccess, { name, value }: Write, options?: SetValueConfig): void {
  const old = liveValue(form.control, name);
  form.setValue(name, value, options);
  // React Hook Form skips a value that it finds equal, and it does not see private fields.
  if (isObject(old) && liveValue(form.control, name) === old && !sameData(old, value)) {
    form.setValue(name, undefined);
    form.setValue(name, value, options);
  }
}

/** The oldest React Hook Form passes over field arrays, and over inputs that hold an object. */
function tellParts(form: FormAccess, parts: readonly Part[], options?: SetValueConfig): void {
  const { hasFieldArray } = registeredIn(form.control);
  for (const { name, before, after } of parts) {
    const wasPassedOver = hasFieldArray(name) ? Array.isArray(after) : isRecord(after);
    if (wasPassedOver && !sameData(before, after)) form.setValue(name, after, options);
  }
}

/** An input may hold a whole list or object, as a multiple select does. */
function tellInputsAround(
  form: FormAccess,
  writes: readonly Write[],
  options?: SetValueConfig,
): void {
  const parents = new Set(writes.flatMap(({ name }) => parentsOf(name)));
  for (const name of [...parents].filter(registeredIn(form.control).hasInput))
    form.setValue(name, liveValue(form.control, name), options);
}

export function applyWrites(
  form: FormAccess,
  given: readonly Write[],
  options?: SetValueConfig,
): void {
  for (const { name, value } of given) requireStorable(name, value);
  // A value may hold objects of the form, which an earlier write would change.
  const writes = given.map(({ name, value }) => ({ name, value: snapshot(value) }));
  const partsByWrite = partsOf(form, writes);

  // Rules may span fields, so with several writes they wait until all are stored.
  const isValidatedLater = Boolean(options?.shouldValidate) && writes.length > 1;
  const firstOptions = isValidatedLater ? { ...options, shouldValidate: false } : options;
  for (const write of writes) {
    const parts = partsByWrite.get(write.name) ?? [];
    noteWrite(form.control, write.name);
    emptyRemoved(form, write, parts, firstOptions);
    store(form, write, firstOptions);
    tellParts(form, parts, firstOptions);
  }
  if (isValidatedLater) for (const { name, value } of writes) form.setValue(name, value, options);
  tellInputsAround(form, writes, options);
}
