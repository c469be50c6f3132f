import { useDispatch, useSelector } from 'react-redux';
import { connectTo, type ConnectedLens } from '../group/connected-lens.js';
import type { EnhancedLens } from '../group/enhanced-lens.js';
import { innerOf } from '../group/inner.js';

/**
 * A lens's value and setter, as `useState` gives them, and then the connected lens for requests. The
 * component re-renders only when that value changes.
 *
 * A value that `pick`, `reshape` or `partsOf` builds is compared by its contents.
 *
 * @example
 * import { LensGroup } from '@optics/redux';
 * const ui = LensGroup.for<{ zoom: number }>()({ lenses: { zoom: {} } });
 * function Zoom() {
 *   const [zoom, setZoom] = useReduxLens(ui.get('zoom'));
 *   return <button onClick={() => setZoom((n) => n * 2)}>{zoom}×</button>;
 * }
 */
export function useReduxLens<Stored, Viewed>(
  lens: EnhancedLens<never, Stored, Viewed>,
): [value: Viewed, set: ConnectedLens<Stored, Viewed>['set'], lens: ConnectedLens<Stored, Viewed>] {
  const dispatch = useDispatch();
  const { read, isSame } = innerOf(lens, 'useReduxLens');
  const connected = connectTo(dispatch, lens, useSelector(read, isSame) as Stored);
  return [connected.view(), connected.set, connected];
}
