import { useEffect } from 'react';
import type { Access } from '../engine/fields/access.js';
import type { Check, CheckContext } from '../engine/validation/checks.js';
import type { Place } from '../engine/values/place.js';

type Rule = (value: never, context: CheckContext) => unknown;

export interface Rules {
  readonly validate?: Rule | undefined;
  readonly warn?: Rule | undefined;
  readonly debounce?: number | undefined;
  readonly convert?: unknown;
}

/** What the last render that was committed had. */
export type Latest = () => { readonly field: Access; readonly rules: Rules };

/** Tells the form that a component shows the errors of a place. */
export function useDisplay({ model }: Access, place: Place): void {
  useEffect(() => model.addDisplay(place), [model, place]);
}

function checkOf(kind: 'validate' | 'warn', place: Place, latest: Latest): Check {
  return {
    kind,
    place,
    delay: () => latest().rules.debounce,
    run(context) {
      const { field, rules } = latest();
      // Until the next render, a field that goes by position may point at another row.
      const value = field.place() === place ? field.read() : place.value;
      return rules[kind]?.(value as never, context);
    },
  };
}

/** As `useDisplay`, and it lends the field's validators to the place while it is mounted. */
export function useMounted({ model }: Access, place: Place, rules: Rules, latest: Latest): void {
  const validates = Boolean(rules.validate);
  const warns = Boolean(rules.warn);
  const converts = Boolean(rules.convert);
  useEffect(() => {
    const removals = [model.addDisplay(place)];
    if (validates) removals.push(model.addCheck(checkOf('validate', place, latest)));
    if (warns) removals.push(model.addCheck(checkOf('warn', place, latest)));
    if (converts) removals.push(model.addCheck({ kind: 'parse', place }));
    return () => removals.forEach((remove) => remove());
  }, [model, place, latest, validates, warns, converts]);
}
