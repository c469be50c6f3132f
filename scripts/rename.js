import { LAYERS } from './entry-points.js';
import { replaceInFiles } from './replace-in-files.js';

// Only a layer's name may follow. The marker `@optics` and action types such as `@optics/start`
// are in saved data, and must be the same under every name.
const SCOPE_OF_A_LAYER = new RegExp(`@optics(?=/(?:${LAYERS.join('|')})(?![\\w-]))`, 'g');

/** Turns `@optics/core` into `<owner>/core`, and so on, in all code and text under `folder`. */
export const renameLayers = (folder, owner) =>
  replaceInFiles(folder, {
    files: /\.(c?js|c?ts|tsx|md|json)$/,
    pattern: SCOPE_OF_A_LAYER,
    replacementOf: () => owner,
  });
