import { rootFocusOf } from '../focus/focus.js';
import type { Focus } from '../types.js';
import { OwnStore } from './own-store.js';

/**
 * A store, as the {@link Focus} on its whole state.
 *
 * @example
 * const kiln = lay({ heat: { celsius: 20 }, door: 'open' });
 * kiln.focus('heat.celsius').update((celsius) => celsius + 900);
 * kiln.get(); // => { heat: { celsius: 920 }, door: 'open' }
 */
export function lay<S>(initial: S): Focus<S> {
  return rootFocusOf(new OwnStore(initial));
}
