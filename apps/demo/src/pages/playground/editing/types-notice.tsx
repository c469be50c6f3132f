import type { ReactNode } from 'react';
import { counted } from '../data/values.js';
import type { Types } from './use-types.js';

function Verdict({ types }: { readonly types: Types }): ReactNode {
  if (types.status === 'loading')
    return 'Loading the compiler. Code runs without it.';
  if (types.status === 'failed') {
    return (
      <>
        Types are off: {types.reason}.{' '}
        <button type="button" onClick={types.retry}>
          Try again
        </button>
      </>
    );
  }
  const [first] = types.errors;
  if (!first)
    return 'No type errors. Ctrl+Space completes, and a hover or F1 shows a type.';
  return `${counted(types.errors.length, 'type error')}. Line ${first.line ?? 1}: ${first.message.slice(0, 300)}`;
}

export function TypesNotice({ types }: { readonly types: Types }): ReactNode {
  const fine =
    types.status === 'loading' ||
    (types.status === 'checked' && types.errors.length === 0);
  return (
    <p className={fine ? 'notice' : 'notice caution'} role="status">
      <Verdict types={types} />
    </p>
  );
}
