import { manifestOf, ROOT } from '../../../../scripts/entry-points.js';

/** The paths of the layers' tarballs, as words of a command. */
export const tarballs = (layers) =>
  layers
    .map((layer) => `"${ROOT}/tarballs/optics-${layer}-${manifestOf(layer).version}.tgz"`)
    .join(' ');
