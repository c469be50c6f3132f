import { fromPath, opticFromJSON } from '@optics/core';
import { sameData } from '@optics/internal';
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

/** The steps that build a new object on each read. */
const BUILDING: readonly unknown[] = ['pick', 'reshape', 'partsOf'];

/** The test for whether two reads of a target gave the same value. */
export const equalityOf = ({ optic }: Target): ((a: unknown, b: unknown) => boolean) =>
  optic?.steps.some(([name]) => BUILDING.includes(name)) ? sameData : Object.is;

/** The same for all spellings of a fixed place. */
export function identityOf({ path, optic }: Target): string {
  const rest = optic ? opticFromJSON(optic).path : [];
  return JSON.stringify([[...path, ...(rest ?? [])].map(String), rest ? null : optic]);
}
