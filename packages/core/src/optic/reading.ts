// The operations that read.
import { placeOf, stepError } from '../engine/in-context.js';
import { propertyPathReader, readAll, readFirst, readOne } from '../engine/read.js';
import { expectation } from '../errors/refuse.js';
import { orUndefined } from '../model/markers.js';
import { err } from '../model/result.js';
import type { Read, SingleStep, Steps } from '../model/step.js';
import { needing, type Bind } from './bind.js';

/** Why a step found nothing: a `Miss`, or the user's own error. */
function errorAt(steps: Steps, index: number): unknown {
  const miss = { _type: 'Miss', ...placeOf(steps, index), index };
  const explain = steps[index]?.explain;
  return explain ? explain(miss) : miss;
}

const reader: Bind<Read> = (steps, operation) => (source) => {
  const result = readOne(steps, source, operation);
  if (result.ok) return result.value;
  // Only a reversed step can miss here.
  const index = result.error;
  const error = errorAt(steps, index);
  throw stepError({ steps, index, operation }, expectation('no error', error), error);
};

const tryReader: Bind<Read> = (steps, operation) => (source) => {
  const result = readOne(steps, source, operation);
  return result.ok ? result : err(errorAt(steps, result.error));
};

const reversed = (steps: Steps): Steps => steps.map((step) => step.reverse as SingleStep).reverse();

export const bindGet: Bind<Read> = needing(['total'], (steps, operation) => {
  const general = reader(steps, operation);
  const keys = steps.map((step) => step.property);
  return keys.every((key) => key !== undefined) ? propertyPathReader(keys, general) : general;
});

export const bindTryGet: Bind<Read> = needing(['single'], tryReader);

export const bindPreview: Bind<Read> = needing(
  ['read'],
  (steps, operation) => (source: unknown) => orUndefined(readFirst(steps, source, operation)),
);

export const bindGetAll: Bind<Read> = needing(
  ['read'],
  (steps, operation) => (source: unknown) => readAll(steps, source, operation),
);

export const bindReverseGet: Bind<Read> = needing(['reverse'], (steps, operation) =>
  reader(reversed(steps), operation),
);

export const bindTryReverseGet: Bind<Read> = needing(['reverse'], (steps, operation) =>
  tryReader(reversed(steps), operation),
);
