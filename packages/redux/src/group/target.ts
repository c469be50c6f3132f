import { fromPath, opticFromJSON } from '@optics/core';
import { sameInOrder } from '@optics/internal';
import type { Target } from '../actions/format.js';
import { placeOfLens } from '../actions/read-action.js';

export function readerOf(target: Target, name: string): (state: unknown) => unknown {
  const { preview } = placeOfLens(target, name);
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

/** In a saved optic, a step that builds a new object on each read. */
const BUILDING_STEP = /\["(pick|reshape|partsOf)"/g;

/** The test for whether two reads of a target gave the same value. */
export function equalityOf({ optic }: Target): (a: unknown, b: unknown) => boolean {
  // Each such step adds one level at most, and what lies deeper is the state's own.
  const depth = JSON.stringify(optic ?? null).match(BUILDING_STEP)?.length ?? 0;
  return (a, b) => sameInOrder(a, b, depth);
}

/** A text that is the same for all spellings of a fixed place. */
export function identityOf({ path, optic }: Target): string {
  const rest = optic ? opticFromJSON(optic).path : [];
  return JSON.stringify([[...path, ...(rest ?? [])].map(String), rest ? null : optic]);
}
