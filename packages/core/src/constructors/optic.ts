import { fromSteps } from '../optic/runtime-optic.js';
import type { Iso } from '../types/named-kinds.js';

/**
 * The start of every chain: an optic whose focus is the whole of an `S`.
 *
 * @example
 * const city = optic<{ home: { city: string } }>().focus('home.city');
 * city.set('Lund', { home: { city: 'Graz' } }); // => { home: { city: 'Lund' } }
 */
export const optic = <S>(): Iso<S, S> => fromSteps([]);
