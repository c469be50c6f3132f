// A form's values as JSON, and back. docs/formats.md describes the tags, and they must keep opening.
import {
  digitsToIndex,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  type Keyed,
} from '@optics/internal';
import { ANY_KEY, type Pattern } from '../engine/tree/path-patterns.js';
import { MAX_PATH_LENGTH, type Keys } from '../engine/tree/paths.js';

/** The key that makes an object a tag. */
const TAG = '$';

const tagged = (tag: string, value?: unknown): Keyed =>
  value === undefined ? { [TAG]: tag } : { [TAG]: tag, value };

/** Stands for a value that was not stored. `blank` is for where the form has no default for it. */
const omitted = (value: unknown): Keyed =>
  tagged('omitted', typeof value === 'string' ? '' : Array.isArray(value) ? [] : undefined);

const isFile = (value: unknown): boolean =>
  /^\[object (File|Blob|FileList)]$/.test(Object.prototype.toString.call(value));

/** The rest of each pattern that goes on by a key. */
export const patternsBelow = (patterns: readonly Pattern[], key: unknown): readonly Pattern[] =>
  patterns.length === 0
    ? patterns
    : patterns
        .filter(([first]) => first === ANY_KEY || first === digitsToIndex(key))
        .map((pattern) => pattern.slice(1));

export const isOmittedAt = (patterns: readonly Pattern[], keys: Keys): boolean =>
  patterns.some((pattern) =>
    pattern.every(
      (key, depth) =>
        depth < keys.length && (key === ANY_KEY || key === digitsToIndex(keys[depth])),
    ),
  );

function encodePrimitive(value: unknown): unknown {
  if (value === undefined) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (typeof value === 'function' || typeof value === 'symbol') return omitted(value);
  if (Object.is(value, -0)) return tagged('number', '-0');
  return typeof value === 'number' && !Number.isFinite(value)
    ? tagged('number', String(value))
    : value;
}

/** It remembers its work, so each draft costs what has changed, and what values share, their JSON shares. */
export class Encoder {
  /** The instances of classes that it has had to leave out, in the order in which it met them. */
  readonly instances: Keys[] = [];
  readonly #results = new WeakMap<object, { readonly patterns: string; readonly json: unknown }>();
  readonly #keys: unknown[] = [];

  /** The places that `patterns` lead to are left out. It throws for a cycle. */
  encode(value: unknown, patterns: readonly Pattern[]): unknown {
    this.#keys.length = 0;
    return this.#encode(value, patterns);
  }

  #encode(value: unknown, patterns: readonly Pattern[]): unknown {
    if (patterns.some((pattern) => pattern.length === 0)) return omitted(value);
    if (!isObject(value)) return encodePrimitive(value);
    // One object may stand both where something in it is left out, and where nothing is.
    const signature = patterns.map((pattern) => pattern.map(String).join('.')).join();
    const known = this.#results.get(value);
    if (known?.patterns === signature) return known.json;
    if (this.#keys.length > MAX_PATH_LENGTH)
      throw new Error(`the values have a cycle, or more than ${MAX_PATH_LENGTH} levels`);
    const json = this.#encodeObject(value, patterns);
    this.#results.set(value, { patterns: signature, json });
    return json;
  }

  #encodeObject(value: object, patterns: readonly Pattern[]): unknown {
    const encodePart = (key: unknown, part: unknown): unknown => {
      this.#keys.push(key);
      const json = this.#encode(part, patternsBelow(patterns, key));
      this.#keys.pop();
      return json;
    };
    const encodeAll = (parts: Iterable<unknown>): unknown[] =>
      Array.from(parts, (part, index) => encodePart(index, part));

    if (Array.isArray(value)) return encodeAll(value.filter((part) => !isFile(part)));
    if (isPlainObject(value)) {
      const entries = Object.entries(value)
        .filter(([, part]) => part !== undefined)
        .map(([key, part]) => [key, encodePart(key, part)] as const);
      return Object.hasOwn(value, TAG) ? tagged('Object', entries) : Object.fromEntries(entries);
    }
    if (isDate(value)) return tagged('Date', value.toJSON());
    if (isSet(value)) return tagged('Set', encodeAll(value));
    if (isMap(value)) {
      const encodeEntry = ([key, part]: [unknown, unknown]): unknown[] => [
        this.#encode(key, []),
        encodePart(key, part),
      ];
      return tagged('Map', Array.from(value, encodeEntry));
    }
    if (!isFile(value)) this.instances.push([...this.#keys]);
    return omitted(value);
  }
}

/** Stands for a value that was left out. All are equal, so that a merge finds no change in one. */
export class Gap {
  /** For where the form has no default to put in its place. */
  readonly blank: unknown;

  constructor(blank: unknown) {
    this.blank = blank;
  }

  equals(): boolean {
    return true;
  }
}

/** It throws for a tag that it does not know. */
export function decode(json: unknown): unknown {
  if (!isObject(json)) return json;
  const decodeAll = (parts: unknown): unknown[] => (parts as unknown[]).map(decode);
  const decodeEntries = (entries: unknown): [unknown, unknown][] =>
    (entries as [unknown, unknown][]).map(([key, part]) => [decode(key), decode(part)]);
  const objectOf = (entries: unknown): unknown =>
    Object.fromEntries(decodeEntries(entries).filter(([, part]) => part !== undefined));

  if (Array.isArray(json)) return decodeAll(json);
  if (!Object.hasOwn(json, TAG)) return objectOf(Object.entries(json));
  const { [TAG]: tag, value } = json;
  switch (tag) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(value);
    case 'bigint':
      return BigInt(value as string);
    case 'Date':
      return new Date(typeof value === 'string' ? value : NaN);
    case 'Set':
      return new Set(decodeAll(value));
    case 'Map':
      return new Map(decodeEntries(value));
    case 'Object':
      return objectOf(value);
    case 'omitted':
      return new Gap(value);
    default:
      throw new Error(`it has the unknown tag ${JSON.stringify(tag)}`);
  }
}
