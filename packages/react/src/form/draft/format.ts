// One draft as JSON. docs/formats.md describes it, and every later release must open it.
import { applyPatch, diff, type PatchOperation } from '@optics/core/patch';
import { isRecord } from '@optics/internal';
import type { FormModel } from '../engine/form-model.js';
import { draftOf, type Draft } from '../engine/operations/restore-draft.js';
import { ANY_KEY, type Pattern } from '../engine/tree/path-patterns.js';
import { isContainerLike, type Keys } from '../engine/tree/paths.js';
import { decode, isOmittedAt, patternsBelow, type Encoder } from './encoding.js';

const FORMAT_VERSION = 1;

type Patch = readonly PatchOperation[];

export interface StoredDraft {
  readonly type: 'draft';
  readonly version: number;
  readonly dataVersion: number;
  readonly base: unknown;
  /** From `base` to the values, as are the two patches of each of `sent`. */
  readonly edits: Patch;
  readonly sent: readonly { defaults: Patch; values: Patch; accepted: boolean }[];
  /** The paths that were left out, with `null` for any row. */
  readonly omitted: readonly Pattern[];
  readonly conflicts: readonly { path: Keys; base: unknown; mine: unknown; theirs: unknown }[];
  /** A hash of the form's first defaults, if other data had replaced them. */
  readonly replaced?: number | undefined;
}

export interface Context {
  readonly form: FormModel;
  readonly encoder: Encoder;
  readonly omitted: readonly Pattern[];
  readonly dataVersion: number;
}

/** A draft that a later release has written, or a later version of the application. */
export class NewerDraft extends Error {}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

function firstDefaultsHash({ form, encoder, omitted }: Context): number {
  return hashOf(JSON.stringify(encoder.encode(form.firstDefaults, omitted)));
}

const isPlainKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';

export function toStored(context: Context, values: unknown): StoredDraft {
  const { form, encoder, omitted, dataVersion } = context;
  const draft = draftOf(form);
  const base = encoder.encode(draft.defaults, omitted);
  // Only an instance that the user has entered is a loss. The others come back with the defaults.
  encoder.instances.length = 0;
  const patchTo = (value: unknown): Patch => diff(base, encoder.encode(value, omitted));
  const encodeAt = (keys: Keys, value: unknown): unknown =>
    encoder.encode(value, keys.reduce(patternsBelow, omitted));

  return {
    type: 'draft',
    version: FORMAT_VERSION,
    dataVersion,
    base,
    edits: patchTo(values),
    sent: draft.sendings.map(({ defaults, sent, status }) => ({
      defaults: patchTo(defaults),
      values: patchTo(sent),
      accepted: status === 'accepted',
    })),
    conflicts: draft.conflicts
      .filter(({ path }) => path.every(isPlainKey) && !isOmittedAt(omitted, path))
      .map(({ path, base, mine, theirs }) => ({
        path,
        base: encodeAt(path, base),
        mine: encodeAt(path, mine),
        theirs: encodeAt(path, theirs),
      })),
    omitted: omitted.map((pattern) => pattern.map((key) => (isPlainKey(key) ? key : ANY_KEY))),
    ...(form.defaults !== form.firstDefaults && { replaced: firstDefaultsHash(context) }),
  };
}

function checked(stored: unknown, dataVersion: number): StoredDraft {
  if (!isRecord(stored) || stored.type !== 'draft') throw new Error('useDraft did not write it');
  const { version, dataVersion: found, edits, sent, conflicts, omitted } = stored;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new NewerDraft(`its format is version ${version}, from a newer Optics`);
  if (version !== FORMAT_VERSION || typeof found !== 'number') throw new Error('it is damaged');
  if (found !== dataVersion) {
    const Problem = found > dataVersion ? NewerDraft : Error;
    throw new Problem(`it is version ${found}, and this is version ${dataVersion}`);
  }
  const isWhole =
    [edits, sent, conflicts, omitted].every(Array.isArray) &&
    (omitted as unknown[]).every((pattern) => Array.isArray(pattern) && pattern.length > 0);
  if (!isWhole) throw new Error('it is damaged');
  return stored as unknown as StoredDraft;
}

/** Its values have a `Gap` wherever something was left out. */
export interface OpenedDraft extends Draft {
  readonly omitted: readonly Pattern[];
  /** The form's defaults are those that the draft's own had replaced, as a placeholder is. */
  readonly isAheadOfDefaults: boolean;
}

/** It throws for anything but a draft that this form can take. */
export function fromStored(given: unknown, context: Context): OpenedDraft {
  const { form, dataVersion } = context;
  const stored = checked(given, dataVersion);
  const { omitted } = stored;
  function valuesOf(patch: Patch): unknown {
    const value = decode(applyPatch(patch, stored.base));
    if (!isContainerLike(value, form.defaults))
      throw new Error("it does not have the shape of the form's values");
    return value;
  }

  return {
    defaults: valuesOf([]),
    values: valuesOf(stored.edits),
    sendings: stored.sent.map(({ defaults, values, accepted }) => ({
      defaults: valuesOf(defaults),
      sent: valuesOf(values),
      status: accepted ? 'accepted' : 'failed',
    })),
    conflicts: stored.conflicts.map(({ path, base, mine, theirs }) => {
      if (!path.every(isPlainKey)) throw new Error('the path of a conflict is damaged');
      return { path, base: decode(base), mine: decode(mine), theirs: decode(theirs) };
    }),
    omitted,
    isAheadOfDefaults:
      form.defaults === form.firstDefaults &&
      stored.replaced === firstDefaultsHash({ ...context, omitted }),
  };
}
