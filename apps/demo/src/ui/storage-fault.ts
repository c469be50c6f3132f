import type { OpticError } from '@optics/core';

export type StorageFault = 'conflict' | 'dropped' | 'unreadable' | 'full' | 'failing';

/**
 * What an error of `persist` is about. Its `cause` is what was thrown, if anything was, and its
 * `found` is the stored text, if that is at fault.
 */
export function faultOf({ cause, found }: OpticError): StorageFault {
  const hasStoredText = typeof found === 'string';
  if (cause === undefined) return hasStoredText ? 'conflict' : 'dropped';
  if (hasStoredText) return 'unreadable';
  return cause instanceof DOMException && cause.name === 'QuotaExceededError' ? 'full' : 'failing';
}

// No property of the error tells these two apart from the rest, so they go by its message.

export const isNewerVersion = ({ message }: OpticError): boolean =>
  /it is version|newer Optics/.test(message);

export const isFailedSave = ({ message }: OpticError): boolean =>
  message.includes('could not save');
