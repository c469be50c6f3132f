import { readFirst } from '../engine/read.js';
import { updateExisting } from '../engine/updates.js';
import { refuseArgument } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { LENS } from '../model/kinds.js';
import type { Part, Read, SingleStep } from '../model/step.js';
import { ownEntries } from '../model/values.js';
import { writeParts } from './gather.js';

/** Several places as one object, with a lens for each of its fields. */
export function reshape(lenses: object | null | undefined): SingleStep {
  if (lenses == null) refuseArgument('reshape', 'an object', lenses);
  const parts = ownEntries(lenses).map(([name, lens]): Part => [
    name,
    requireOptic('reshape', lens, LENS, 'a Lens'),
  ]);
  const read: Read = (source) =>
    Object.fromEntries(parts.map(([name, steps]) => [name, readFirst(steps, source)]));
  return {
    name: 'reshape',
    args: [lenses],
    kind: LENS,
    role: 'gathers',
    parts,
    read,
    update: updateExisting(read, writeParts(parts, undefined)),
  };
}
