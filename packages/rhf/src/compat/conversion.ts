import { convert } from '../engine/state.js';
import { LensCore as RootCore } from '../root/lens-core.js';
import type { Lens as RootLens } from '../root/types.js';
import { LensCore } from './lens-core.js';
import type { Lens } from './types.js';

/**
 * A lens of `@optics/rhf`, for a component that takes one of this entry point.
 *
 * @example
 * import type { Lens as RootLens } from '@optics/rhf';
 * import type { Lens } from '@optics/rhf/compat';
 * const Name = ({ lens }: { lens: Lens<string> }) => <p>{useLensValue(lens)}</p>;
 * const Boat = ({ name }: { name: RootLens<string> }) => <Name lens={toCompat(name)} />;
 */
export const toCompat = <T>(lens: RootLens<T>): Lens<T> => convert(lens, LensCore, 'toCompat');

/**
 * A lens of this entry point, for a component that takes one of `@optics/rhf`.
 *
 * @example
 * import type { Lens as RootLens } from '@optics/rhf';
 * import type { Lens } from '@optics/rhf/compat';
 * const Name = ({ lens }: { lens: RootLens<string> }) => <p>{useLensValue(lens)}</p>;
 * const Boat = ({ name }: { name: Lens<string> }) => <Name lens={fromCompat(name)} />;
 */
export const fromCompat = <T>(lens: Lens<T>): RootLens<T> => convert(lens, RootCore, 'fromCompat');
