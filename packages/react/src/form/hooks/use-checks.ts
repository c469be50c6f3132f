import { useEffect } from 'react';
import { useLatest } from '../../use-latest.js';
import { addCheck, UNCHECKED, type Check } from '../engine/checks.js';
import type { FieldNode } from '../engine/field.js';
import type { Place } from '../engine/place.js';

type Run = (value: never, context: Parameters<Check['run']>[0]) => unknown;

interface Rules {
  readonly validate?: Run | undefined;
  readonly warn?: Run | undefined;
  readonly debounce?: number | undefined;
  readonly convert?: unknown;
}

/** Lends a field's validators to its place for as long as the component is mounted. */
export function useChecks(field: FieldNode, place: Place, rules: Rules): void {
  const latest = useLatest({ ...rules, field });
  const { model } = field;
  const validates = Boolean(rules.validate ?? rules.convert);
  const warns = Boolean(rules.warn);

  useEffect(() => {
    const notes = [validates && 'validate', warns && 'warn'].filter(Boolean) as Check['note'][];
    const removals = notes.map((note) =>
      addCheck(model, place, {
        note,
        run: (context) => latest()[note]?.(latest().field.read(model.values) as never, context),
        delay: () => latest().debounce,
      }),
    );
    return () => {
      for (const remove of removals) remove();
      if (removals.length === 0) return;
      // An error that nothing shows must not block submit. But when rows move, another component
      // takes the place over in this same commit, so look afterwards.
      queueMicrotask(() => {
        if (place.checks.size > 0 || !place.attached || model.submitting) return;
        model.note(place, UNCHECKED);
      });
    };
  }, [model, place, latest, validates, warns]);
}
