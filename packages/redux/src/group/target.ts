import { fromPath, opticFromJSON } from '@optics/core';
import type { Target } from '../actions/format.js';
import { placeOf } from '../actions/read-action.js';

export function readerOf(target: Target, name: string): (state: unknown) => unknown {
  const { preview } = placeOf(target, name);
  return (state) => {
    try {
      return preview(state);
    } catch (error) {
      // An optic cannot go far into an area that is not there yet.
      if (fromPath(target.path).get(state) == null) return undefined;
      throw error;
    }
  };
}

/** The same for all spellings of a fixed place. */
export function identityOf({ path, optic }: Target): string {
  const rest = optic ? opticFromJSON(optic).path : [];
  return JSON.stringify([[...path, ...(rest ?? [])].map(String), rest ? null : optic]);
}
