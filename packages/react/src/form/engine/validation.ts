// When to validate what: the four modes.
import { runCheck, sweep } from './checks.js';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { runSchema } from './schema.js';

/** Validates some places and all below them, at once. */
export function validate(
  model: Model,
  places: readonly Place[],
  values?: unknown,
  refresh?: boolean,
): void {
  model.batch(() => {
    for (const place of places.flatMap((top) => top.subtree)) {
      model.note(place, { manual: undefined });
      sweep(model, place);
      // A field's own validator reads the form, so it cannot judge other values.
      if (values === undefined)
        place.checks.forEach((check) => runCheck(model, place, check, false));
    }
    runSchema(model, { scope: new Map(places.map((place) => [place, true])), values, refresh });
  });
}

/** `changed` has every place whose value differs. A list has no blur, so its edits count as one. */
export function afterChange(
  model: Model,
  changed: ReadonlySet<Place>,
  wanted: boolean,
  isBlur?: boolean,
): void {
  const { mode, schema, resolver } = model.settings();
  const isDue = (place: Place): boolean =>
    wanted && (mode === 'onChange' || (mode === 'onBlur' ? !!isBlur : !mode && place.live));

  for (const place of changed) {
    sweep(model, place);
    model.note(
      place,
      wanted && mode === 'onSubmit'
        ? { manual: undefined, validate: undefined, schema: undefined }
        : { manual: undefined },
    );
  }
  let hasSchemaError = false;
  for (const place of new Set([...changed, ...model.dependents])) {
    if (!place.attached || !place.dependent) model.dependents.delete(place);
    if (!place.attached) continue;
    hasSchemaError ||= !!place.notes.schema;
    place.checks.forEach((check) => {
      if (!changed.has(place) && !check.readsValues) return;
      const refreshes =
        !changed.has(place) &&
        wanted &&
        mode !== 'onSubmit' &&
        (check.verdict || model.tasks.has(check));
      if (check.note === 'warn' || isDue(place) || refreshes) runCheck(model, place, check, true);
      else model.tasks.get(check)?.cancel();
    });
  }

  const scope = new Map([...changed].filter(isDue).map((place) => [place, false]));
  const refresh = wanted && mode !== 'onSubmit' && mode !== 'onBlur';
  if (
    (schema ?? resolver) &&
    (scope.size > 0 || model.tasks.has(model) || (refresh && hasSchemaError))
  ) {
    runSchema(model, { scope, debounced: true, refresh });
  }
}

export function blur(model: Model, place: Place): void {
  model.typing = undefined;
  model.batch(() => {
    // Text that parsed gives way to the value's own spelling.
    model.note(place, place.notes.parse ? { touched: true } : { touched: true, text: undefined });
    if (model.settings().mode === 'onBlur') validate(model, [place], undefined, true);
  });
}
