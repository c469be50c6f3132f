// Makes a copy of a package ready to publish under a scope that the user owns.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, siblingsOf } from './entry-points.js';
import { renameLayers } from './rename.js';

const INSTALL_SENTENCE = /^Install it .*never by name\.$/m;

/** In a scope that is the user's own, a registry may be asked for siblings. */
function withOrdinaryPeers(layer, { optionalSiblings = [], ...manifest }) {
  const siblings = siblingsOf(layer).map(manifestOf);
  const ranges = siblings.map(({ name, version }) => [name, `^${version}`]);
  const required = siblings.map(({ name }) => name).filter((it) => !optionalSiblings.includes(it));
  const optional = Object.entries(manifest.peerDependenciesMeta ?? {}).filter(
    ([name]) => !required.includes(name),
  );
  const peerDependencies = { ...Object.fromEntries(ranges), ...manifest.peerDependencies };
  const peerDependenciesMeta = Object.fromEntries(optional);
  return { ...manifest, peerDependencies, peerDependenciesMeta };
}

function withInstallByName(readme, { name, peerDependencies, peerDependenciesMeta }) {
  if (!INSTALL_SENTENCE.test(readme)) {
    throw new Error(`The README of ${name} has no line that matches ${INSTALL_SENTENCE}.`);
  }
  const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]);
  const command = ['npm install', name, ...peers].join(' ');
  return readme.replace(INSTALL_SENTENCE, `Install it with \`${command}\`.`);
}

export function moveToScope(folder, layer, scope) {
  const [manifestFile, readmeFile] = ['package.json', 'README.md'].map((it) => join(folder, it));
  const manifest = withOrdinaryPeers(layer, JSON.parse(readFileSync(manifestFile, 'utf8')));
  writeFileSync(manifestFile, `${JSON.stringify(manifest, null, 2)}\n`);
  writeFileSync(readmeFile, withInstallByName(readFileSync(readmeFile, 'utf8'), manifest));
  renameLayers(folder, scope);
}
