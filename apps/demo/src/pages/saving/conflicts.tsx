import { useConflicts, type FormConflict, type FormStore } from '@optics/react';
import type { ReactNode } from 'react';
import { once } from '../../ui/once.js';
import type { Stop, Trip } from './trip.js';

function subjectOf({ path, base, isMove }: FormConflict): string {
  if (path === 'title') return 'You both changed the title.';
  if (isMove) return 'You both moved a stop.';
  return typeof base === 'object'
    ? 'One of you removed a stop that the other changed.'
    : 'You both changed a stop.';
}

function Version({ value }: { value: unknown }): ReactNode {
  if (value === undefined) return <em>Removed</em>;
  const text = typeof value === 'string' ? value : (value as Stop).text;
  return text ? <q>{text}</q> : <em>Empty</em>;
}

/** On a phone, the other editor is below the screen. */
function reveal(element: HTMLElement | null): void {
  if (!document.activeElement?.matches('input'))
    element?.scrollIntoView({ block: 'nearest' });
}

export function Conflicts({ form }: { form: FormStore<Trip> }): ReactNode {
  return useConflicts(form).map((conflict) => (
    <div key={conflict.path} className="conflict" role="alert" ref={reveal}>
      <p>{subjectOf(conflict)}</p>
      <button type="button" onClick={once(conflict.keepMine)}>
        <strong>Keep mine</strong> <Version value={conflict.mine} />
      </button>
      <button type="button" onClick={once(conflict.takeTheirs)}>
        <strong>Take theirs</strong> <Version value={conflict.theirs} />
      </button>
    </div>
  ));
}
