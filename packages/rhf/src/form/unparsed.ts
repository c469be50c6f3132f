// While a converted field's text does not parse, the form holds `NaN`, which must not be submitted.
import { isObject, own } from '@optics/internal';
import type { Control } from 'react-hook-form';
import { deleteTopLevelKey, liveValue } from './control.js';

export const INVALID = 'Invalid value';

export const parses = (value: unknown): string | true => !Number.isNaN(value) || INVALID;

/** An index among the keys stands for every row. */
function holdsNaN(value: unknown, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined) return Number.isNaN(value);
  const parts: unknown[] = Array.isArray(value) ? value : [own(value, key)];
  return isObject(value) && parts.some((part) => holdsNaN(part, rest));
}

/** The oldest React Hook Form keeps a field's earlier rules unless they are unset. */
const NO_RULES: object = {
  required: undefined,
  min: undefined,
  max: undefined,
  minLength: undefined,
  maxLength: undefined,
  pattern: undefined,
};

/** React Hook Form skips the rules of an unmounted field, so one that leaves `NaN` leaves a rule too. */
export function guardUnparsed(control: Control, name: string): void {
  if (Number.isNaN(liveValue(control, name)))
    control.register(name, { ...NO_RULES, validate: { parse: parses } });

  // That rule does not follow a row that moves, so a second one, outside the list, checks every row.
  const keys = name.split('.');
  if (!keys.some((key) => /^\d+$/.test(key))) return;
  const guard = `unparsed_${name.replace(/\.\d+\b/g, '').replace(/\W/g, '_')}`;
  const isUnparsed = (): boolean => holdsNaN(liveValue(control, keys[0] as string), keys.slice(1));
  if (!isUnparsed()) return;
  control.register(guard, { validate: { parse: () => !isUnparsed() || INVALID } });
  deleteTopLevelKey(control, guard);
}
