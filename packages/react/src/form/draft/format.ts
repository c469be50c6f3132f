// One draft as JSON. docs/formats.md describes it, and every later release must open it.
import { applyPatch, diff, type PatchOperation } from '@optics/core/patch';
import { isRecord } from '@optics/internal';
import type { FormModel } from '../engine/form-model.js';
import type { Draft } from '../engine/operations/restore-draft.js';
import { addressIn, RowIndex } from '../engine/saving/row-index.js';
import type { Pattern } from '../engine/tree/path-patterns.js';
import { isPlainContainer, type Keys } from '../engine/tree/paths.js';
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
  readonly conflicts: readonly { path: unknown; base: unknown; mine: unknown; theirs: unknown }[];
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

export function toStored(context: Context): StoredDraft {
  const { form, encoder, omitted, dataVersion } = context;
  const base = encoder.encode(form.defaults, omitted);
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
    edits: patchTo(form.root.value),
    sent: form.saves.unanswered.map(({ defaults, sent, status }) => ({
      defaults: patchTo(defaults),
      values: patchTo(sent),
      accepted: status === 'accepted',
    })),
    conflicts: form.conflicts.open
      .filter(({ node, shows }) => shows !== 'text' && !isOmittedAt(omitted, node.path))
      .map(({ node: { path }, base, mine, theirs }) => ({
        path: encoder.encode(path, []),
        base: encodeAt(path, base),
        mine: encodeAt(path, mine),
        theirs: encodeAt(path, theirs),
      })),
    ...(form.defaults !== form.firstDefaults && { replaced: firstDefaultsHash(context) }),
  };
}

function checked(stored: unknown, dataVersion: number): StoredDraft {
  if (!isRecord(stored) || stored.type !== 'draft') throw new Error('useDraft did not write it');
  const { version, dataVersion: found, edits, sent, conflicts } = stored;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new NewerDraft(`its format is version ${version}, from a newer Optics`);
  if (version !== FORMAT_VERSION || typeof found !== 'number') throw new Error('it is damaged');
  if (found !== dataVersion) {
    const Problem = found > dataVersion ? NewerDraft : Error;
    throw new Problem(`it is version ${found}, and this is version ${dataVersion}`);
  }
  if (![edits, sent, conflicts].every(Array.isArray)) throw new Error('it is damaged');
  return stored as unknown as StoredDraft;
}

export interface OpenedDraft extends Draft {
  /** The form's defaults are those that the draft's own had replaced, as a placeholder is. */
  readonly isAheadOfDefaults: boolean;
  /** Some of its places were not stored, and have been filled in from the form's defaults. */
  readonly hasGaps: boolean;
}

/** It throws for anything but a draft that this form can take. */
export function fromStored(given: unknown, context: Context): OpenedDraft {
  const { form, dataVersion } = context;
  const { rowKey } = form.settings();
  const stored = checked(given, dataVersion);
  const defaults = new RowIndex(form.defaults, rowKey);
  let hasGaps = false as boolean;

  function valuesOf(patch: Patch): unknown {
    const json = applyPatch(patch, stored.base);
    const value = decode(json, (keys, blank) => {
      hasGaps = true;
      const keysNow = defaults.locate(addressIn(json, keys, rowKey));
      return keysNow ? defaults.read(keysNow) : blank;
    });
    const fits = isPlainContainer(value) && Array.isArray(value) === Array.isArray(form.defaults);
    if (!fits) throw new Error("it does not have the shape of the form's values");
    return value;
  }
  const decodePart = (json: unknown): unknown => decode(json, (_, blank) => blank);

  const draft: Draft = {
    defaults: valuesOf([]),
    values: valuesOf(stored.edits),
    sendings: stored.sent.map(({ defaults, values, accepted }) => ({
      defaults: valuesOf(defaults),
      sent: valuesOf(values),
      status: accepted ? 'accepted' : 'failed',
    })),
    conflicts: stored.conflicts.map(({ path, base, mine, theirs }) => ({
      path: [...(decodePart(path) as Keys)],
      base: decodePart(base),
      mine: decodePart(mine),
      theirs: decodePart(theirs),
    })),
  };
  const isAheadOfDefaults =
    form.defaults === form.firstDefaults && stored.replaced === firstDefaultsHash(context);
  return { ...draft, hasGaps, isAheadOfDefaults };
}
