import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { requireOptic } from '../../errors/require-optic.js';
import { rowKeysOf } from '../../identity/row-key.js';
import { FALLIBLE_ISO } from '../../model/kinds.js';
import { isObject } from '../../model/values.js';
import { isCount } from './format.js';
import type { AnyOptions, PersistSettings } from './types.js';

const hasFunction = (object: unknown, name: string): boolean =>
  isObject(object) && typeof object[name] === 'function';

/** A mistake in the options is thrown at once, on a server too, and does not wait for stored data. */
export function checkOptions(options: PersistSettings<unknown> | undefined): AnyOptions {
  const { storage, version = 0, migrate, schema, convert, fillIn, onError } = options ?? {};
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
  const rowKeys = rowKeysOf('persist', options?.rowKey);
  return { storage, version, migrate, schema, convert, fillIn, rowKeys, onError };
}
