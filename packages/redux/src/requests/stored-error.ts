import { copyJson, isRecord } from '@optics/internal';

/** An `Error` as plain data: its name, its message and those of its fields that are JSON. */
export interface StoredError {
  readonly name: string;
  readonly message: string;
  readonly [field: string]: unknown;
}

function isJson(value: unknown): boolean {
  try {
    copyJson(value);
    return true;
  } catch {
    return false;
  }
}

/** What a rejection becomes in the state. Plain JSON stays as it is. */
export function toStored(reason: unknown): unknown {
  if (reason != null && isJson(reason)) return reason;
  if (!isRecord(reason))
    return { name: 'Error', message: `The request failed with ${String(reason)}` };
  // A Response keeps these behind getters.
  const { status, statusText } = reason;
  const fields = Object.fromEntries(
    Object.entries({ ...reason, status, statusText }).filter(([, value]) => isJson(value)),
  );
  const { name = 'Error', message = 'The request failed' } = reason;
  return { ...fields, name: String(name), message: String(message) };
}
