import { useEffect } from 'react';
import { useLatest } from '../../use-latest.js';
import { addCheck, sweep } from '../engine/checks.js';
import type { Check } from '../engine/place.js';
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
  const kinds = [rules.validate && 'validate', rules.warn && 'warn', rules.convert && 'parse']
    .filter(Boolean)
    .join();

  useEffect(() => {
    if (!kinds) return;
    const removals = (kinds.split(',') as Check['note'][]).map((note) =>
      addCheck(model, place, {
        note,
        run(context) {
          const { field: now, [note as 'warn']: rule } = latest();
          // Until the next render, a field that goes by position may point at another row.
          return rule?.(
            (now.place() === place ? now.read(model.values) : place.valueIn(model.values)) as never,
            context,
          );
        },
        delay: () => latest().debounce,
      }),
    );
    return () => {
      for (const remove of removals) remove();
      // When rows move, another component takes the place over in this same commit, so look
      // afterwards. A submit sweeps for itself when it ends.
      queueMicrotask(() => {
        if (place.attached && !model.submitting) model.batch(() => sweep(model, place));
      });
    };
  }, [model, place, latest, kinds]);
}
