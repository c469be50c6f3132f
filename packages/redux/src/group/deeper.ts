// The target and the name of a lens that `focus` or `entry` makes from another.
import { isOptic, optic, opticFromJSON, type OpticJSON } from '@optics/core';
import { fail } from '@optics/internal';
import type { Key, Target } from '../actions/format.js';
import { isKey } from '../actions/read-action.js';
import { KEYED_STEPS, takesMissing } from '../actions/same-place.js';

export type Steps = OpticJSON['steps'];

export const savedOptic = (steps: Steps): OpticJSON => ({ type: 'optic', version: 1, steps });

export function stepsOfFocus(pathOrOptic: unknown): Steps {
  const given = typeof pathOrOptic === 'string' ? optic().focus(pathOrOptic as '') : pathOrOptic;
  return isOptic(given) ? given.toJSON().steps : fail('focus', 'path text or an optic', given);
}

export function stepsOfEntry(id: unknown): Steps {
  if (typeof id === 'string') return [['entry', id]];
  // JSON has no -0.
  if (Number.isFinite(id)) return [['entry', id === 0 ? 0 : id]];
  return fail('entry', 'text or a number as the id', id);
}

/**
 * What must come between two steps, since the first may find nothing. A missing parent is created,
 * as on a lens's `path`. An entity that is gone is not, or a late edit would bring back part of it.
 */
function stepsBetween(previous: string, next: string): Steps {
  if (takesMissing(previous) || takesMissing(next)) return [];
  if (previous === 'entry' && next !== 'entry') return [['defined']];
  return next === 'key' ? [] : [['orElse', {}]];
}

export function targetBelow(parent: Target, added: Steps): Target {
  const path: Key[] = [...parent.path];
  const steps = [...(parent.optic?.steps ?? [])];
  for (const step of added) {
    const [name, key] = step;
    const previous = steps.at(-1)?.[0];
    if (previous) steps.push(...stepsBetween(previous, name), step);
    else if (name === 'key' ? isKey(key) : name === 'prop' && typeof key === 'string')
      path.push(key as Key);
    // An action's optic gets `{}` where its path ends at nothing, which would hide a missing value from this step.
    else if (takesMissing(name))
      steps.push(...path.splice(0).map((it) => ['key', it] as const), step);
    else steps.push(step);
  }
  return steps.length === 0 ? { path } : { path, optic: savedOptic(steps) };
}

/** Such as `notes[7].title`. */
export function idBelow(parentId: string, added: Steps): string {
  const shown = added
    .filter(([name]) => !takesMissing(name))
    .map((step) => (KEYED_STEPS.has(step[0]) ? (['key', step[1]] as const) : step));
  const text = String(opticFromJSON(savedOptic(shown)));
  return text === '' || text.startsWith('[') ? parentId + text : `${parentId}.${text}`;
}
