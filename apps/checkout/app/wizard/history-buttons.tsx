import Button from '@mui/material/Button';
import { diff } from '@optics/core/patch';
import { useFormState, type FormStore } from '@optics/react';
import type { ReactNode } from 'react';
import type { Order } from '../order';
import { stepOf } from '../steps';

interface HistoryProps {
  readonly form: FormStore<Order>;
  readonly step: number;
  readonly onShow: (step: number) => void;
}

/** The last edit may be on another step, and nothing may change out of sight. */
export function HistoryButtons({ form, step, onShow }: HistoryProps): ReactNode {
  const { canUndo, canRedo, isSubmitting } = useFormState(form);
  function showing(travel: () => void): void {
    const before = form.getValue();
    travel();
    const changed = diff(before, form.getValue()).map(({ path }) => stepOf(path.slice(1)));
    if (changed.length > 0 && changed.some((it) => it !== step)) onShow(Math.min(...changed));
  }
  return (
    <>
      <Button disabled={!canUndo || isSubmitting} onClick={() => showing(form.undo)}>
        Undo
      </Button>
      <Button disabled={!canRedo || isSubmitting} onClick={() => showing(form.redo)}>
        Redo
      </Button>
    </>
  );
}
