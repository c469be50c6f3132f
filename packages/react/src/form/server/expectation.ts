// What is expected at a place: from `convert`, else from the schema, else from the defaults.
import { isOptic } from '@optics/core';
import { parseKeys } from '@optics/core/keys';
import {
  cached,
  fail,
  hasOwn,
  isBlob,
  isDate,
  isObject,
  isPlainObject,
  own,
} from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Converter } from '../dom/inputs/converted.js';
import type { Keys } from '../engine/tree/paths.js';
import type { SchemaDocument } from '../types/json-schema.js';
import { isTicked, type Posted } from './posted.js';
import { documentOf } from './schemas/describe.js';
import {
  alternativesOf,
  choicesOf,
  declaredKeysOf,
  partAlternatives,
  typesOf,
  type Alternative,
} from './schemas/json-schema.js';

const ANY_KEY = Symbol();

const isRecordLiteral = (value: object): boolean =>
  isPlainObject(value) || Object.getPrototypeOf(value) === null;

/** A converter, and the keys that are left to go to its place. */
type Route = readonly [keys: readonly (string | symbol)[], converter: Converter];

export interface Expectation {
  readonly trail: Keys;
  /** The default. A row has that of the row in its position. */
  readonly initial: unknown;
  /** What the defaults tell of its type, with one row that stands for all of a list. */
  readonly sample: unknown;
  /** The schema or the defaults allow it to be left out. */
  readonly mayBeMissing: boolean;
  readonly routes: readonly Route[];
  readonly alternatives: readonly Alternative[];
  readonly schemaDocument: SchemaDocument;
}

/** The first of some values, with what it leaves empty filled in from the others. */
function sampleOf(values: readonly unknown[]): unknown {
  const first = values.find((value) => value != null) ?? (values.includes(null) ? null : undefined);
  if (Array.isArray(first)) return [sampleOf(values.filter(Array.isArray).flat())];
  if (!isObject(first) || !isRecordLiteral(first)) return first;
  const parts = new Map<string, unknown[]>();
  for (const [key, part] of values.filter(isObject).flatMap(Object.entries))
    cached(parts, key, () => []).push(part);
  return Object.fromEntries([...parts].map(([key, all]) => [key, sampleOf(all)]));
}

function routeOf([path, converter]: [string, unknown]): Route {
  if (!isOptic(converter)) fail('readForm', 'an optic as a converter', converter, path);
  const keys = path.split('[*]').flatMap((part) => {
    const fixed = parseKeys(part) ?? fail('readForm', 'a path with no negative index', path);
    return [ANY_KEY, ...fixed.map(String)];
  });
  return [keys.slice(1), converter as Converter];
}

export function expectationOf(
  defaults: unknown,
  schema?: object,
  converters?: object,
): Expectation {
  const schemaDocument = schema ? documentOf(schema) : {};
  return {
    trail: [],
    initial: defaults,
    sample: sampleOf([defaults]),
    mayBeMissing: false,
    routes: Object.entries(converters ?? {}).map(routeOf),
    alternatives: alternativesOf([schemaDocument], schemaDocument),
    schemaDocument,
  };
}

export function partOf(whole: Expectation, key: string | number): Expectation {
  const name = String(key);
  const initial = own(whole.initial, name);
  const sample = own(whole.sample, typeof key === 'number' ? 0 : name);
  const isOptional = (owner: Alternative): boolean =>
    owner.some((node) => own(node.properties, name)) &&
    !owner.some((node) => node.required?.includes(name));
  const isSampled = typeof key === 'string' && hasOwn(whole.sample, name);
  return {
    trail: [...whole.trail, key],
    initial,
    sample,
    mayBeMissing: whole.alternatives.some(isOptional) || (isSampled && sample === undefined),
    routes: whole.routes
      .filter(([[first]]) => first === ANY_KEY || first === name)
      .map(([keys, converter]) => [keys.slice(1), converter]),
    alternatives: partAlternatives(whole.alternatives, name, whole.schemaDocument),
    schemaDocument: whole.schemaDocument,
  };
}

export const converterOf = ({ routes }: Expectation): Converter | undefined =>
  routes.find(([keys]) => keys.length === 0)?.[1];

/** The part of the schema that may read the text of this place by itself. */
export function preprocessorOf(expected: Expectation): StandardSchemaV1 | undefined {
  const index = expected.alternatives.flat().find((node) => 'preprocessor' in node)?.preprocessor;
  return index === undefined ? undefined : expected.schemaDocument.preprocessors?.[index];
}

/** Tells whether the defaults or the schema name a key. */
export function keysKnownAt({ initial, alternatives }: Expectation): (key: string) => boolean {
  const declared = new Set(alternatives.flatMap(declaredKeysOf));
  return (key) => declared.has(key) || hasOwn(initial, key);
}

/** Keeps the members of a union whose tag is the one posted, or else the default's. */
export function narrowed(whole: Expectation, posted: Posted | undefined): Expectation {
  const members = whole.alternatives.filter((it) => declaredKeysOf(it).length > 0);
  const [first] = members;
  if (!first || members.length === 1) return whole;

  const tagsOf = (member: Alternative, key: string): string[] =>
    partAlternatives([member], key, whole.schemaDocument).flatMap((it) =>
      (choicesOf(it) ?? []).map(String),
    );
  let fitting = members;
  for (const key of declaredKeysOf(first)) {
    if (!members.every((member) => tagsOf(member, key).length > 0)) continue;
    const entries = posted?.below.get(key)?.ownEntries ?? [];
    const isFlag = ['true', 'false'].includes(tagsOf(first, key).join());
    const tag = String(
      isFlag ? entries.some(isTicked) : (entries.findLast(Boolean) ?? own(whole.initial, key)),
    );
    const agreeing = fitting.filter((member) => tagsOf(member, key).includes(tag));
    if (agreeing.length > 0) fitting = agreeing;
  }
  return { ...whole, alternatives: fitting };
}

export const allowsNull = (expected: Expectation): boolean =>
  expected.alternatives.some((it) => typesOf(it).length === 0 || typesOf(it).includes('null'));

/** JSON Schema has no words for a rule such as `instanceof File`, so such a member may be anything. */
export const isOpen = ({ alternatives }: Expectation): boolean =>
  alternatives.some((it) => typesOf(it).length === 0);

/** Whether the schema lists every value that it may have. */
export const isChoice = ({ alternatives }: Expectation): boolean =>
  alternatives.length > 0 && alternatives.every(choicesOf);

/** Whether the schema names `null`, or the defaults have it where the schema says nothing. */
export function expectsNull(expected: Expectation): boolean {
  const declared = expected.alternatives.flatMap(typesOf);
  return declared.length > 0 ? declared.includes('null') : beganEmpty(expected);
}

/** Whether the schema takes any text, or lists this one. */
export const mayBeText = ({ alternatives }: Expectation, text: string): boolean =>
  alternatives.some(
    (it) => typesOf(it).includes('string') && (choicesOf(it)?.includes(text) ?? true),
  );

/** A field that began with nothing shows as empty, and an empty entry says that it still has nothing. */
export const beganEmpty = (expected: Expectation): boolean =>
  (expected.initial === undefined ? expected.sample : expected.initial) === null;

export const beganMissing = (expected: Expectation): boolean =>
  expected.initial === undefined && expected.mayBeMissing;

function typeOfSample(sample: unknown): string | undefined {
  if (sample == null) return undefined;
  if (Array.isArray(sample)) return 'array';
  if (isDate(sample)) return 'date';
  if (isBlob(sample)) return 'file';
  return typeof sample === 'object' && !isRecordLiteral(sample) ? 'instance' : typeof sample;
}

/** The types that it may have, the likeliest first. None means that nothing says. */
export function typesExpected(expected: Expectation): string[] {
  const { alternatives, initial, sample } = expected;
  const sampled = typeOfSample(initial ?? sample);
  const declared = alternatives
    .flatMap(typesOf)
    .map((type) => (type === 'integer' ? 'number' : type))
    .filter((type) => type !== 'null');
  // A form keeps a date as text if it began as text, and leaves it to the schema to coerce.
  if (sampled && (declared.length === 0 || (sampled === 'string' && declared.includes('date'))))
    return [sampled];
  if (sampled && isOpen(expected)) declared.push(sampled);
  const takesAnyText = alternatives.some((it) => typesOf(it).includes('string') && !choicesOf(it));
  // Where the only texts are such as `'auto'`, a default of that kind says nothing of the others.
  const likeliest = [
    sampled === 'string' ? undefined : sampled,
    takesAnyText ? 'string' : declared.find((it) => it !== 'string'),
  ];
  return [...new Set([...likeliest, ...declared])].filter(
    (type): type is string => type !== undefined && declared.includes(type),
  );
}
