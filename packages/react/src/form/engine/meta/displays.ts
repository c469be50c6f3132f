// An error is shown by the nearest mounted component at or above its node.
import { notify } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { isDisplayed, updateIndexes, withErrorToShow } from './indexes.js';
import { bumpErrorVersion } from './set-meta.js';

/** How often components may take a node's errors over before the one above keeps them. */
const MAX_TAKEOVERS = 20;

/** Counts a component that shows the errors of a node, as it comes and goes. */
export function countDisplay(node: FormNode, difference: 1 | -1): void {
  const wasDisplayed = isDisplayed(node);
  node.displays += difference;
  if (wasDisplayed === isDisplayed(node) || !withErrorToShow.hasAny(node)) return;
  // A component may mount its fields only while it has their error. Then it must keep that error in
  // the end, or they would come and go for ever.
  if (!wasDisplayed && ++node.takeovers > MAX_TAKEOVERS) return;
  updateIndexes(node);
  const above = node.parent?.lineage.find(isDisplayed);
  if (!above) return;
  if (node.isAttached) bumpErrorVersion(node);
  notify(above);
}
