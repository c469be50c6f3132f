import { OpticError } from '../errors/optic-error.js';
import { refuse, refuseArgument } from '../errors/refuse.js';
import { restoreSteps } from '../json/restore.js';
import { parseJson } from '../json/syntax.js';
import { ANY_KIND, firstUnable, SINGLE, TOTAL, type Abilities } from '../model/kinds.js';
import { fromSteps } from '../optic/runtime-optic.js';
import type { Lens, Prism, Traversal } from '../types/named-kinds.js';

const OPERATION = 'opticFromJSON';

/** Every step that can be saved reads and writes, so only the number of foci is in question. */
const NEEDED = /* @__PURE__ */ new Map<string, Abilities>([
  ['Lens', TOTAL],
  ['Prism', SINGLE],
  ['Traversal', ANY_KIND],
]);

/**
 * Restores what `toJSON` saved, from its text or its parsed value. The input is validated, so it
 * may come from outside. Name a `kind` to have it checked and typed; `S` and `A` are taken on trust.
 *
 * Without a `kind` it gives a `Traversal`. An error's `position` is the offset in text that is not
 * JSON, and otherwise the index of the step at fault.
 *
 * @example
 * const saved = JSON.stringify(optic<{ tags: string[] }>().focus('tags[*]'));
 * opticFromJSON(saved).getAll({ tags: ['a'] }); // => ['a']
 */
export function opticFromJSON<S = unknown, A = unknown>(json: unknown, kind: 'Lens'): Lens<S, A>;
export function opticFromJSON<S = unknown, A = unknown>(json: unknown, kind: 'Prism'): Prism<S, A>;
export function opticFromJSON<S = unknown, A = unknown>(
  json: unknown,
  kind?: 'Traversal',
): Traversal<S, A>;
export function opticFromJSON(json: unknown, kind = 'Traversal'): unknown {
  const needed =
    NEEDED.get(kind) ?? refuseArgument(OPERATION, '"Lens", "Prism" or "Traversal"', kind);
  try {
    const steps = restoreSteps(typeof json === 'string' ? parseJson(json) : json, fromSteps);
    const position = firstUnable(steps, needed);
    if (position >= 0) refuse(`a ${kind}`, fromSteps(steps), { position });
    return fromSteps(steps);
  } catch (error) {
    if (!(error instanceof OpticError)) throw error;
    const { message, found, position = 0 } = error;
    throw new OpticError(`${OPERATION} ${message}`, { operation: OPERATION, found, position });
  }
}
