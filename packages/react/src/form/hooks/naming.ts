// The ids and classes that `useForm` gives to inputs and to their messages.
import type { Place } from '../engine/values/place.js';

export interface Naming {
  readonly errorId: (place: Place) => string;
  readonly errorClass: string | undefined;
}

export const classNames = (...names: unknown[]): string => names.filter(Boolean).join(' ');
