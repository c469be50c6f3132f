import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { requireOptic } from '../../errors/require-optic.js';
import { FALLIBLE_ISO } from '../../model/kinds.js';
import { isObject } from '../../model/values.js';
import { isCount } from './format.js';
import type { AnyOptions } from './types.js';

const hasFunction = (object: unknown, name: string): boolean =>
  isObject(object) && typeof object[name] === 'function';

/** A mistake in the options is thrown at once, on a server too, and does not wait for stored data. */
export function checkOptions(options: AnyOptions | undefined): AnyOptions {
  const { key, storage, version = 0, migrate, schema, convert, onError } = options ?? {};
  if (typeof key !== 'string' || key === '') refuseArgument('persist', 'a key', key);
  if (!isCount(version)) refuseArgument('persist', 'a version that is a whole number', version);
  if (
    storage !== undefined &&
    !(hasFunction(storage, 'getItem') && hasFunction(storage, 'setItem'))
  ) {
    refuseArgument('persist', 'a storage with getItem and setItem', storage);
  }
  if (schema && !hasFunction(schema['~standard'], 'validate')) {
    refuseArgument('persist', 'a Standard Schema', schema);
  }
  if (convert) requireOptic('persist', convert, FALLIBLE_ISO, 'a FallibleIso to convert with');
  if (migrate) requireFunction('persist', migrate);
  if (onError) requireFunction('persist', onError);
  return { key, storage, version, migrate, schema, convert, onError };
}
