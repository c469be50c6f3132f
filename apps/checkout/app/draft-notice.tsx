import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import type { DraftState } from '@optics/react';
import type { ReactNode } from 'react';
import { goToStep } from './wizard/use-step';

interface NoticeProps {
  readonly draft: DraftState;
  readonly isFailing: boolean;
}

export function DraftNotice({ draft, isFailing }: NoticeProps): ReactNode {
  if (isFailing)
    return <Alert severity="warning">This browser may not keep your order if you leave.</Alert>;
  if (!draft.restored) return null;

  function startAgain(): void {
    draft.discard();
    goToStep(0);
  }
  const button = (
    <Button color="inherit" sx={{ whiteSpace: 'nowrap' }} data-once onClick={startAgain}>
      Start again
    </Button>
  );
  return (
    <Alert severity="info" role="note" action={button}>
      Your order is as you left it. A card number is never kept.
    </Alert>
  );
}
