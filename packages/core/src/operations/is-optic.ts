import { hasBrand, OPTIC } from '../model/brands.js';
import type { AnyOptic } from '../types/any-optic.js';

/**
 * Whether a value is an optic, even one from another copy of the package.
 *
 * @example
 * isOptic(optic()); // => true
 */
export const isOptic = (value: unknown): value is AnyOptic => hasBrand(value, OPTIC);
