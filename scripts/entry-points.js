import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/** The public packages under packages/, each after those that it builds on. */
export const LAYERS = ['core', 'adt', 'alacarte', 'redux', 'react', 'rhf'];

/** The libraries that the built packages import, and that a measured bundle leaves out. */
export const PEERS = [
  'react',
  'react-dom',
  'react-hook-form',
  'react-redux',
  'redux',
  'fast-check',
];

export const manifestOf = (layer) =>
  JSON.parse(readFileSync(join(ROOT, 'packages', layer, 'package.json'), 'utf8'));

/**
 * The layers that a layer imports. A manifest names them in `peerDependenciesMeta` alone: pnpm
 * links such a peer, and neither it nor npm looks for one in a registry. See docs/install.md.
 */
export const siblingsOf = (layer) =>
  LAYERS.filter((other) => manifestOf(layer).peerDependenciesMeta?.[`@optics/${other}`]);

/** Every public entry point, such as `core/store`, with its source file and its built ES module. */
export const ENTRY_POINTS = LAYERS.flatMap((layer) =>
  Object.entries(manifestOf(layer).exports)
    .filter(([, target]) => target['@optics/source'])
    .map(([subpath, target]) => ({
      layer,
      name: layer + subpath.slice(1),
      source: join(ROOT, 'packages', layer, target['@optics/source']),
      built: join(ROOT, 'packages', layer, target.import),
    })),
);
