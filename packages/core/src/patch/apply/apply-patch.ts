import { OpticError } from '../../errors/optic-error.js';
import { isRefusal, refuse, refuseArgument, type Refusal } from '../../errors/refuse.js';
import { isObject, type Keyed } from '../../model/values.js';
import type { PatchOperation } from '../operation.js';
import { parsePointer, shortened } from '../pointer.js';
import { draftOf, hasFields, settled, type Draft } from './draft.js';
import { OPERATIONS } from './operations.js';

const isKnown = (op: unknown): op is PatchOperation['op'] =>
  typeof op === 'string' && Object.hasOwn(OPERATIONS, op);

function applyOperation(draft: Draft, given: unknown): void {
  if (!hasFields(given)) refuse('an object', given);
  const { op } = given;
  if (!isKnown(op)) refuse(`"op" to be one of ${Object.keys(OPERATIONS).join(', ')}`, op);
  OPERATIONS[op](draft, parsePointer(given.path, 'path'), given);
}

function failureOf(refusal: Refusal, given: unknown, position: number): OpticError {
  const { op, path, from }: Keyed = isObject(given) ? given : {};
  const hasOrigin = (op === 'move' || op === 'copy') && typeof from === 'string';
  const origin = hasOrigin ? ` '${shortened(from)}' to` : '';
  const hasPath = typeof path === 'string';
  const summary = isKnown(op) && hasPath ? ` ${op}${origin} '${shortened(path)}'` : '';
  return new OpticError(`applyPatch operation ${position}${summary} ${refusal.message}`, {
    operation: 'applyPatch',
    position,
    found: refusal.found,
    at: refusal.at,
    ...(hasPath && { path }),
  });
}

/**
 * Applies a JSON Patch, whole or not at all. It changes neither argument, and shares what it does not
 * touch. The patch is validated, so it may come from outside; an error's `position` is the index of
 * the operation at fault. That the result is still an `S` is taken on trust.
 *
 * A container is copied once, however many operations fall in it. `__proto__` is an ordinary key,
 * and deep data does not overflow the stack. A cycle is an error if the value that holds it has to
 * be walked.
 *
 * @example
 * applyPatch([{ op: 'add', path: '/tags/-', value: 'b' }], { tags: ['a'] }); // => { tags: ['a', 'b'] }
 */
export function applyPatch<S>(
  patch: readonly {
    // Any text compiles, so that a patch from another library or a JSON file needs no cast.
    readonly op: PatchOperation['op'] | (string & {});
    readonly path: string;
    readonly from?: string | undefined;
    readonly value?: unknown;
  }[],
  source: S,
): S {
  if (!Array.isArray(patch)) refuseArgument('applyPatch', 'an array of operations', patch);
  const draft = draftOf(source);
  for (const [position, operation] of patch.entries()) {
    try {
      applyOperation(draft, operation);
    } catch (error) {
      throw isRefusal(error) ? failureOf(error, operation, position) : error;
    }
  }
  return settled(draft, draft.root) as S;
}
