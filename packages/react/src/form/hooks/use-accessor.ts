import { fail } from '@optics/internal';
import { useInsertionEffect, useState } from 'react';
import { createMemory } from '../../use-latest.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import { StoreAccessor, type StoreFocus } from '../engine/accessors/store-accessor.js';
import { isField } from '../field.js';
import type { Latest, MountOptions } from './use-mounted.js';

function isFocus(given: unknown): given is StoreFocus {
  const focus = given as Partial<StoreFocus> | undefined;
  return Boolean(focus?.get && focus.set && focus.reflect);
}

function accessorFor(given: unknown, previous?: Accessor): Accessor {
  if (isField(given)) return given.accessor;
  if (!isFocus(given)) fail('useField', 'a Field, or a Focus that can be written', given);
  return previous instanceof StoreAccessor ? previous.forFocus(given) : new StoreAccessor(given);
}

/** The accessor for a Field or any other Focus, and a function that gives the last committed one. */
export function useAccessor(given: unknown, options: MountOptions): [Accessor, Latest] {
  const [{ recall, remember }] = useState(() =>
    createMemory({ field: accessorFor(given), options }),
  );
  const field = accessorFor(given, recall().field);
  useInsertionEffect(() => remember({ field, options }));
  return [field, recall];
}
