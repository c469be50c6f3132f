import { failBecause, hasOwn, isPlainObject, own } from '@optics/internal';
import { get, set } from 'react-hook-form';

/** The names above this one, outermost first. */
export function parentsOf(name: string): string[] {
  const keys = name.split('.');
  return keys.slice(1).map((_, index) => keys.slice(0, index + 1).join('.'));
}

/** Whether a name can lead to this key. Versions differ, so React Hook Form itself is asked. */
export function canName(key: string): boolean {
  const probe = { parent: {} };
  set(probe, `parent.${key}`, true);
  return own(probe.parent, key) === true;
}

/** React Hook Form's copy of a value would make `__proto__` the prototype, and never leave a cycle. */
function requireCopyable(name: string, value: unknown, parents: Set<unknown>): void {
  if (!Array.isArray(value) && !isPlainObject(value)) return;
  if (hasOwn(value, '__proto__'))
    failBecause('set', 'cannot store the key __proto__: rename it', value, name);
  if (parents.has(value))
    failBecause('set', 'cannot store a value that contains itself', value, name);
  parents.add(value);
  for (const part of Object.values(value)) requireCopyable(name, part, parents);
  parents.delete(value);
}

/** Refuses a write that `setValue` would lose without a word. */
export function requireStorable(name: string, value: unknown): void {
  const probe = {};
  set(probe, name, true);
  if (get(probe, name) !== true)
    failBecause('set', 'has a name that React Hook Form ignores: rename it', name, name);
  requireCopyable(name, value, new Set());
}
