import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import type { ListedError } from '@optics/react';
import type { MouseEvent, ReactNode } from 'react';
import { stepOf } from '../steps';

interface SummaryProps {
  readonly errors: readonly ListedError[];
  readonly onShow: (step: number) => void;
}

/** Several lines may have the same message. */
function placeOf(path: string): string {
  const row = /^lines\[(\d+)]/.exec(path)?.[1];
  return row ? `Line ${Number(row) + 1}: ` : '';
}

/** Each message links to its input, which works without scripts too. */
export function ErrorSummary({ errors, onShow }: SummaryProps): ReactNode {
  if (errors.length === 0) return null;
  function show(event: MouseEvent, { path, field }: ListedError): void {
    event.preventDefault();
    onShow(stepOf(path));
    field.setFocus();
  }
  return (
    // The focus goes to the first error, which a screen reader then reads. An alert would talk over it.
    <Alert severity="error" role="region" aria-label="Problems" sx={{ mt: 2 }}>
      <AlertTitle>{errors.length === 1 ? 'There is a problem' : 'There are problems'}</AlertTitle>
      <ul>
        {errors.map((error) => (
          <li key={error.path}>
            {stepOf(error.path) < 0 ? (
              error.message
            ) : (
              <a href={`#${error.path}`} data-once onClick={(event) => show(event, error)}>
                {placeOf(error.path) + error.message}
              </a>
            )}
          </li>
        ))}
      </ul>
    </Alert>
  );
}
