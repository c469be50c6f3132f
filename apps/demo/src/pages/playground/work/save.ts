import {
  lay,
  persist,
  type Focus,
  type PersistOptions,
  type PersistStorage,
  type ReadFocus,
} from '@optics/core/store';
import { faultOf } from '../../../ui/storage-fault.js';
import { VERSION } from './format.js';

interface SaveStatus {
  /** The storage refused the last read or write. */
  readonly failing: boolean;
  /** What was stored is damaged, or from a later release. */
  readonly unreadable: boolean;
}

export interface Saving {
  readonly status: ReadFocus<SaveStatus>;
  readonly flush: () => Promise<void>;
}

/** Even looking at `localStorage` throws where it is blocked, so each use asks for it anew. */
export type GetStorage = () => PersistStorage;

/** `persist`, with a status that the page can show. */
export function save<Value>(
  focus: Focus<Value>,
  getStorage: GetStorage,
  options: Pick<PersistOptions<Value>, 'key' | 'schema' | 'convert'>,
): Saving {
  const status = lay<SaveStatus>({ failing: false, unreadable: false });
  const { flush } = persist(focus, {
    ...options,
    version: VERSION,
    storage: {
      getItem: (key) => getStorage().getItem(key),
      setItem(key, text) {
        getStorage().setItem(key, text);
        status.using('failing').set(false);
      },
    },
    onError(error) {
      const fault = faultOf(error);
      // The storage works in both of these.
      if (fault === 'conflict' || fault === 'dropped') return;
      status.using(fault === 'unreadable' ? fault : 'failing').set(true);
    },
  });
  return { status, flush };
}
