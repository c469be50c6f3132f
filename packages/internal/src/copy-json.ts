import { optic } from '@optics/core';

/** A copy of a value that survives JSON, by core's rule for a saved fallback. Others are refused. */
export const copyJson = (value: unknown): unknown =>
  optic<unknown>()
    .orElse(value as object)
    .toJSON().steps[0]?.[1];
