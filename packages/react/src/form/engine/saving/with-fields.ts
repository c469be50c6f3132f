import type { Keyed } from '@optics/internal';

/** A field that is `undefined` is taken out. */
export function withFields(object: Keyed, fields: Keyed = {}): Keyed {
  const entries = Object.entries({ ...object, ...fields });
  const stays = ([key, part]: [string, unknown]): boolean =>
    part !== undefined || !Object.hasOwn(fields, key);
  return Object.fromEntries(entries.filter(stays));
}
