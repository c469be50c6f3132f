import { createBinding, inputsOf, type Binding } from '../dom/binding.js';
import { isEvent } from '../dom/events.js';
import { change } from '../dom/handlers.js';
import type { Converter } from '../dom/inputs/converted.js';
import { typeOf } from '../dom/inputs/types.js';
import { leave } from '../dom/leave.js';
import { isResetting } from '../dom/native-reset.js';
import { refOf, type Ref } from '../dom/page.js';
import type { Access } from '../engine/fields/access.js';
import { toShow } from '../engine/notes/notebook.js';
import type { Place } from '../engine/values/place.js';
import type { Latest } from './use-mounted.js';

/** The functions that one mounted field hands out. */
export interface FieldHandlers {
  readonly set: (value: unknown) => void;
  readonly onChange: (given: unknown) => void;
  readonly onBlur: (event?: unknown) => void;
  readonly ref: Ref;
  readonly onControlChange: (value: unknown) => void;
  readonly controlRef: Ref;
}

export function fieldHandlers(field: Access, place: Place, latest: Latest): FieldHandlers {
  const converter = (): Converter | undefined => latest().rules.convert as Converter | undefined;
  let control: Binding | undefined;
  return {
    // A field that shows errors from below answers for them as an input does.
    set: (value) => field.write(value, { source: toShow.leadsFrom(place)[0] && place }),
    onChange: (given) => change(field, given, converter()),
    onBlur: (event) => leave(field, event),
    ref: refOf(() => createBinding({ access: field, place, converter, viewer: latest })),
    controlRef: refOf(
      () => (control = createBinding({ access: field, place, isControl: true, viewer: latest })),
    ),

    onControlChange(value) {
      if (isResetting()) return;
      const source = field.place();
      const isTyped = inputsOf(control).some((element) => typeOf(element).isTyped);
      // Some kits send only events, and no field wants to hold one.
      if (isEvent(value)) change(field, value);
      else field.write(value, { source, group: isTyped ? source : undefined });
    },
  };
}
