import { copyJson, isError, isObject, isPlainObject, isRecord, type Keyed } from '@optics/internal';

/**
 * An `Error` as plain data: its name, its message and what its fields hold of JSON.
 *
 * So an axios error keeps `response.data`, and a `Response` its `status`. A field that is wholly
 * JSON is kept at any size. Any other is searched for JSON, three levels down and through 1,000
 * values at most.
 */
export interface StoredError {
  readonly name: string;
  readonly message: string;
  readonly [field: string]: unknown;
}

// How far the search for JSON goes inside values that are not wholly JSON.
const MAX_DEPTH = 4;
const MAX_VALUES = 1000;

/** HTTP clients keep what was sent under these keys, passwords and tokens too. */
const SENT: readonly string[] = ['config', 'request', 'options'];

/** Under these keys they keep the server's answer, in which no key is special. */
const ANSWER: readonly string[] = ['data', 'body'];

interface Search {
  valuesLeft: number;
  readonly seen: Set<object>;
}

function isJson(value: unknown): boolean {
  try {
    copyJson(value);
    return true;
  } catch {
    return false;
  }
}

/** Its own fields, and those that an `Error` or a `Response` does not list. */
function fieldsOf(value: Keyed): [string, unknown][] {
  const unlisted = isPlainObject(value) ? [] : ['name', 'message', 'status', 'statusText'];
  return [...Object.keys(value), ...unlisted].flatMap((key): [string, unknown][] => {
    try {
      return [[key, value[key]]];
    } catch {
      // A getter that throws must not leave the request pending for ever.
      return [];
    }
  });
}

function jsonFields(value: Keyed, depth: number, search: Search): Keyed {
  const fields = fieldsOf(value).map(([key, field]): [string, unknown] => [
    key,
    SENT.includes(key) && !isJson(field) ? undefined : jsonPart(field, depth + 1, search),
  ]);
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

/** As much of a value as is JSON, or `undefined` if nothing is. */
function jsonPart(value: unknown, depth: number, search: Search): unknown {
  // The error's own fields are always looked at.
  if (depth > 1 && search.valuesLeft-- <= 0) return undefined;
  if (isJson(value)) return value;
  if (depth >= MAX_DEPTH || !isObject(value) || search.seen.has(value)) return undefined;
  search.seen.add(value);
  if (Array.isArray(value))
    return value
      .slice(0, Math.max(search.valuesLeft, 0))
      .map((item) => jsonPart(item, depth + 1, search) ?? null);
  const isSearched = isError(value) || 'statusText' in value || isPlainObject(value);
  const fields = isSearched ? jsonFields(value, depth, search) : {};
  return Object.keys(fields).length > 0 ? fields : undefined;
}

function fieldsWithoutSent(json: Keyed): Keyed {
  return Object.fromEntries(
    Object.entries(json)
      .filter(([key, field]) => !(SENT.includes(key) && isRecord(field)))
      .map(([key, field]) => [key, ANSWER.includes(key) ? field : withoutSent(field)]),
  );
}

function withoutSent(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(withoutSent);
  return isRecord(json) ? fieldsWithoutSent(json) : json;
}

/** What a rejection becomes in the state. Plain JSON stays as it is. */
export function toStored(reason: unknown): unknown {
  if (reason != null && isJson(reason)) return reason;
  if (!isRecord(reason))
    return { name: 'Error', message: `The request failed with ${String(reason)}` };
  const fields = jsonFields(reason, 0, { valuesLeft: MAX_VALUES, seen: new Set([reason]) });
  const { name = 'Error', message = 'The request failed' } = reason;
  return { ...fieldsWithoutSent(fields), name: String(name), message: String(message) };
}
