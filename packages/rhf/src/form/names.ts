import { own } from '@optics/internal';
import { set } from 'react-hook-form';

export const nameIn = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);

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
