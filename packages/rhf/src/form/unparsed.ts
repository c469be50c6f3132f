// While a converted field's text does not parse, the form holds `NaN`, which must not be submitted.
import { cached, own } from '@optics/internal';
import type { Control } from 'react-hook-form';
import { deleteTopLevelKey, hasRules, liveValue, onValues, registeredIn } from './control.js';

export const INVALID = 'Invalid value';

export const parses = (value: unknown): string | true => !Number.isNaN(value) || INVALID;

/** The oldest React Hook Form keeps a field's earlier rules unless they are unset. */
const NO_RULES: object = {
  required: undefined,
  min: undefined,
  max: undefined,
  minLength: undefined,
  maxLength: undefined,
  pattern: undefined,
};

const INDEX = /\.\d+(?=\.|$)/g;

/** For each form, the names of the rules that stand guard. */
const guards = new WeakMap<Control, Set<string>>();

/** Whether the field holds `NaN` in any row, since rows can move while their fields are unmounted. */
function isUnparsedAnywhere(control: Control, field: string): boolean {
  const { isDisabled } = registeredIn(control);
  function search(name: string, value: unknown, [key, ...rest]: readonly string[]): boolean {
    if (key === undefined) return Number.isNaN(value) && !isDisabled(name);
    const keys = Array.isArray(value) ? Object.keys(value) : [key];
    return keys.some((each) => search(`${name}.${each}`, own(value, each), rest));
  }
  const [top = '', ...rest] = field.split('.');
  return search(top, liveValue(control, top), rest);
}

function registerRule(
  control: Control,
  name: string,
  parse: (value: unknown) => string | true,
): void {
  control.register(name, { ...NO_RULES, validate: { parse } });
}

/**
 * React Hook Form skips the rules of an unmounted field, so one that leaves `NaN` leaves a rule too.
 * A rule does not follow its row, so a field in a list gets a second one, outside the list.
 */
export function guardUnparsed(control: Control, field: string): void {
  if (Number.isNaN(liveValue(control, field))) registerRule(control, field, parses);

  const column = field.replace(INDEX, '');
  const guard = column === field ? field : `unparsed_${column.replace(/\W/g, '_')}`;
  const standing = cached(guards, control, () => new Set<string>());
  const isUnparsed = (): boolean => isUnparsedAnywhere(control, field);
  if (standing.has(guard) || !isUnparsed()) return;
  standing.add(guard);

  function check(): void {
    if (!isUnparsed()) {
      stop();
      standing.delete(guard);
      if (guard !== field) control.unregister(guard);
    } else if (!hasRules(control, guard)) {
      // This is the first check, or `reset` has dropped all rules.
      registerRule(control, guard, () => !isUnparsed() || INVALID);
      if (guard !== field) deleteTopLevelKey(control, guard);
    }
  }
  const stop = onValues(control, check);
  check();
}
