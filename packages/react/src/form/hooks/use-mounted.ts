import { useEffect } from 'react';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import type { Model } from '../engine/model.js';
import { addCheck, addDisplay } from '../engine/operations/fields.js';
import type { Check, CheckContext } from '../engine/validation/context.js';
import type { Place } from '../engine/values/place.js';

type Rule = (value: never, context: CheckContext) => unknown;

export interface Rules {
  readonly validate?: Rule | undefined;
  readonly warn?: Rule | undefined;
  readonly debounce?: number | undefined;
  readonly convert?: unknown;
  readonly deps?: readonly unknown[] | undefined;
}

/** What the last render that was committed had. */
export type Latest = () => { readonly access: Access; readonly rules: Rules };

/** Tells the form that a component shows the errors of a place. */
export function useDisplay(place: Place): void {
  useEffect(() => addDisplay(place), [place]);
}

function checkOf(kind: Check['kind'], place: Place, latest: Latest): Check {
  return {
    kind,
    place,
    delay: () => latest().rules.debounce,
    dependsOn: (changed) =>
      latest().rules.deps?.some((dep) => changed.has(accessOf(dep, 'deps').place())),
    run(context) {
      const { access, rules } = latest();
      // Until the next render, a field that goes by position may point at another row.
      const value = access.place() === place ? access.read() : place.fullValue;
      return (rules[kind] as Rule | undefined)?.(value as never, context);
    },
  };
}

const KINDS = ['validate', 'warn', 'convert', 'deps'] as const;

/** As `useDisplay`, and it lends the field's rules to the place while it is mounted. */
export function useMounted(model: Model, place: Place, rules: Rules, latest: Latest): void {
  const kinds = KINDS.filter((kind) => rules[kind]);
  useEffect(() => {
    const removals = [
      addDisplay(place),
      ...kinds.map((kind) => addCheck(model, checkOf(kind, place, latest))),
    ];
    return () => removals.forEach((remove) => remove());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the text stands for the list
  }, [model, place, latest, kinds.join()]);
}
