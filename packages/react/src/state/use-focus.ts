import type { ReadFocus } from '@optics/core/store';
import { fail } from '@optics/internal';
import { useState } from 'react';
import { useStoreValue } from './use-store-value.js';

type Comparator<Value> = (previous: NonNullable<Value>, next: NonNullable<Value>) => boolean;

function createReader(): <Value>(focus: ReadFocus<Value>, comparator?: Comparator<Value>) => Value {
  let last: { focus: unknown; value: unknown } | undefined;
  return <Value>(focus: ReadFocus<Value>, comparator?: Comparator<Value>) => {
    const value = focus.get();
    const previous = last?.focus === focus ? (last.value as Value) : undefined;
    if (previous != null && value != null && (previous === value || comparator?.(previous, value)))
      return previous;
    last = { focus, value };
    return value;
  };
}

/**
 * The value of a Focus. The component re-renders when that value changes, and with a `comparator`
 * only when it finds the old and the new one different.
 *
 * @example
 * const harbour = lay({ boats: 3, wind: 'calm' });
 * const Boats = () => <p>{useFocus(harbour.using('boats'))} boats</p>;
 */
export function useFocus<Value>(focus: ReadFocus<Value>, comparator?: Comparator<Value>): Value {
  if (!(focus as Partial<ReadFocus<Value>> | undefined)?.reflect)
    fail('useFocus', 'a Focus, such as lay gives', focus);
  const [read] = useState(createReader);
  return useStoreValue(focus.reflect, () => read(focus, comparator));
}
