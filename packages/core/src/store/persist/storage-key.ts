// The option `key`, which may change while the page is open.
import { refuseArgument } from '../../errors/refuse.js';
import { orUndefined } from '../../model/markers.js';
import { isObject } from '../../model/values.js';
import type { Observable } from '../focus/observable.js';
import { requireReadFocus } from '../focus/read-focus.js';

export interface StorageKey {
  /** It throws for anything but a key or `null`. */
  readonly read: () => string | null;
  /** The focus that holds the key. A fixed key has none. */
  readonly source?: Observable;
}

const requireKey = (key: unknown): string =>
  typeof key === 'string' && key !== '' ? key : refuseArgument('persist', 'a key', key);

export function storageKeyOf(given: unknown): StorageKey {
  if (!isObject(given) || !given.reflect) {
    const key = requireKey(given);
    return { read: () => key };
  }
  const source = requireReadFocus('persist', given);
  const read = (): string | null => {
    const key = orUndefined(source.read());
    return key == null ? null : requireKey(key);
  };
  read();
  return { read, source };
}
