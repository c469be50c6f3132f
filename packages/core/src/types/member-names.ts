import type { AnyOptic } from './any-optic.js';
import type { Kind } from './kinds.js';
import type { Operations } from './operations.js';
import type { Optic } from './optic.js';

// The run time's tables are checked against these.

export type OperationName = keyof Operations<Kind, unknown, unknown, unknown, unknown>;

type OtherMember = OperationName | keyof AnyOptic | '~kind' | 'focus' | 'compose' | 'mapError';

/** The names of the methods that add one step to an optic. */
export type StepMethod = Exclude<keyof Optic<Kind, unknown, unknown>, OtherMember>;
