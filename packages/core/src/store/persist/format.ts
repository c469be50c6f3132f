// The text in the storage. docs/formats.md describes it, and every later release must open it.
import { show } from '../../errors/show.js';
import { isJsonObject, memberOf } from '../../json/values.js';
import { isObject } from '../../model/values.js';
import { printKeys } from '../../path/print.js';
import { firstLoss } from '../../json/loss.js';
import { reasonOf } from '../../errors/reason.js';
import { settled, type Task } from './task.js';
import type { AnyOptions } from './types.js';

const FORMAT_VERSION = 1;

/** For each page that saved lately, the revision of its last save that the text holds. */
export type Writers = Readonly<Record<string, number>>;

/** What a text says of where it comes from. */
export interface Lineage {
  readonly writers?: Writers | undefined;
  /** When the page that wrote the first text had found the key empty. */
  readonly emptyAt?: number | undefined;
}

export interface Saved extends Lineage {
  /** The `version` of the application that wrote it. */
  readonly dataVersion: number;
  readonly value?: unknown;
  /** What `convert` made of the value, which then is not there itself. */
  readonly text?: string;
}

/** The text is a later release's, and must stay where that release looks for it. */
export class NewerVersion extends Error {}

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

const nameOf = (value: unknown): string =>
  typeof value === 'bigint'
    ? 'a bigint'
    : isObject(value) && typeof value.constructor === 'function'
      ? `a ${value.constructor.name}`
      : show(value);

export function toText(value: unknown, lineage: Lineage, options: AnyOptions): string {
  const { version: dataVersion = 0, convert } = options;
  const head = { type: 'store', version: FORMAT_VERSION, dataVersion, ...lineage };
  if (convert) {
    const result = convert.tryReverseGet(value);
    if (!result.ok) throw new Error(`convert refused it: ${reasonOf(result.error)}`);
    if (typeof result.value !== 'string') throw new Error('convert gave no text');
    return JSON.stringify({ ...head, text: result.value });
  }
  // This throws for a cycle, which `firstLoss` would not notice.
  const text = JSON.stringify({ ...head, value });
  const loss = value === undefined ? undefined : firstLoss(value);
  if (!loss) return text;
  const place = loss.keys.length > 0 ? ` at ${printKeys(loss.keys)}` : '';
  throw new Error(`JSON cannot hold ${nameOf(loss.value)}${place}; use the option convert`);
}

export function parseSaved(text: unknown, { version = 0 }: AnyOptions): Saved {
  if (typeof text !== 'string') throw new Error(`getItem gave ${show(text)}, and no text`);
  const saved: unknown = JSON.parse(text);
  if (!isJsonObject(saved) || saved.type !== 'store') throw new Error('persist did not write it');
  if (isCount(saved.version) && saved.version > FORMAT_VERSION) {
    throw new NewerVersion(`its format is version ${saved.version}, from a newer Optics`);
  }
  const { dataVersion, writers = {} } = saved;
  const isWhole =
    saved.version === FORMAT_VERSION &&
    isCount(dataVersion) &&
    isJsonObject(writers) &&
    Object.values(writers).every(isCount) &&
    (saved.text === undefined || typeof saved.text === 'string');
  if (!isWhole) throw new Error('its header is damaged');
  if (dataVersion > version) {
    throw new NewerVersion(`it is version ${dataVersion}, and this is version ${version}`);
  }
  return saved as unknown as Saved;
}

/** Only a migration can take data that was saved before `convert` came or went. */
function decoded(
  { dataVersion, value, text }: Saved,
  { version = 0, convert }: AnyOptions,
): unknown {
  if (convert && text !== undefined) {
    const result = convert.tryGet(text);
    if (!result.ok) throw new Error(`convert refused it: ${reasonOf(result.error)}`);
    return result.value;
  }
  if (dataVersion === version && (convert || text !== undefined)) {
    throw new Error(`it was saved ${convert ? 'without' : 'with'} convert, in this same version`);
  }
  return text ?? value;
}

function* migrated(saved: Saved, options: AnyOptions): Task<unknown> {
  const { version = 0, migrate } = options;
  const value = decoded(saved, options);
  if (saved.dataVersion === version) return value;
  if (!migrate) throw new Error(`it is version ${saved.dataVersion}, and there is no migrate`);
  const result = yield* settled(migrate(value, saved.dataVersion));
  // A missing `return` would otherwise replace the data with nothing.
  if (result === undefined && value !== undefined) throw new Error('migrate returned undefined');
  return result;
}

/** The schema's output. */
export function* checked(value: unknown, options: AnyOptions): Task<unknown> {
  if (!options.schema) return value;
  const verdict = yield* settled(options.schema['~standard'].validate(value));
  if (!verdict.issues) return verdict.value;
  const { message = 'no reason given', path = [] } = verdict.issues[0] ?? {};
  const keys = Array.from(path, (key) => (isObject(key) ? key.key : key));
  throw new Error(
    `the schema refused it${keys.length > 0 ? ` at ${printKeys(keys)}` : ''}: ${message}`,
  );
}

function filledIn(value: unknown, initial: unknown): unknown {
  if (value === undefined) return initial;
  if (!isJsonObject(value) || !isJsonObject(initial)) return value;
  const keys = Object.keys({ ...value, ...initial });
  return Object.fromEntries(
    keys.map((key) => [key, filledIn(memberOf(value, key), memberOf(initial, key))]),
  );
}

/** The value for the store: converted, migrated, filled in and checked. */
export function* valueOf(saved: Saved, options: AnyOptions, initial: unknown): Task<unknown> {
  const value = yield* migrated(saved, options);
  const mayFillIn = options.fillIn && value !== undefined;
  return yield* checked(mayFillIn ? filledIn(value, initial) : value, options);
}
