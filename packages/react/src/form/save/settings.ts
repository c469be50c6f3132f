import { fail, isObject } from '@optics/internal';
import type { SaveOptions } from '../types/save.js';

/** Gives the options of one `useSave`, as its last committed render had them. */
export type Settings = () => SaveOptions<unknown>;

const POLICIES = ['ask', 'mine', 'theirs'];

export function checkSaveOptions(options: SaveOptions<unknown>): void {
  if (!isObject(options)) fail('useSave', 'options such as { send }', options);
  const { send, auto = false, revision, onConflict = 'ask' } = options as SaveOptions<unknown>;
  if (typeof send !== 'function') fail('useSave', 'a function as send', send);
  if (auto !== false && !(Number.isFinite(auto) && auto >= 0))
    fail('useSave', 'milliseconds as auto', auto);
  if (revision !== undefined && typeof revision !== 'function')
    fail('useSave', 'a function as revision', revision);
  if (!POLICIES.includes(onConflict))
    fail('useSave', `${POLICIES.join(', ')} as onConflict`, onConflict);
}
