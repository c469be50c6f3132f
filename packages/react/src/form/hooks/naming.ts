// The ids and classes that `useForm` gives to inputs and to their messages.
import type { FormNode } from '../engine/tree/node.js';

export interface Naming {
  readonly errorId: (node: FormNode) => string;
  readonly errorClass: string | undefined;
}

export const classNames = (...names: unknown[]): string => names.filter(Boolean).join(' ');
