import { Binding } from '../dom/binding.js';
import { noteBlanks } from '../dom/blank.js';
import { blur } from '../dom/blur.js';
import { change, type InputOptions } from '../dom/change.js';
import { hasFocus, isElement } from '../dom/elements.js';
import { isEvent } from '../dom/events.js';
import { typeOf } from '../dom/inputs/types.js';
import { isResetting } from '../dom/native-reset.js';
import { refOf, type Ref } from '../dom/lifecycle.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import { withErrorToShow } from '../engine/meta/indexes.js';
import type { FormNode } from '../engine/tree/node.js';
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

function changeControl(field: Accessor, value: unknown, control: Binding | undefined): void {
  const elements = control?.targets.filter(isElement) ?? [];
  field.write(value, {
    inputNode: field.node(),
    isTyped: control?.inputs.some((input) => typeOf(input).isTyped),
    isAutofilled: elements.length > 0 && !elements.some(hasFocus),
  });
}

function setAsInput(field: Accessor, node: FormNode, value: unknown): void {
  noteBlanks(field);
  // Like an edit in an input, it also clears or revalidates the errors that this field shows for its parts.
  const inputNode = withErrorToShow.childrenOf(node)[0] && node;
  field.write(value, { inputNode, isFromSetter: true });
}

export function fieldHandlers(field: Accessor, node: FormNode, latest: Latest): FieldHandlers {
  const inputOptions = (): InputOptions => latest().options;
  let control: Binding | undefined;
  return {
    set: (value) => setAsInput(field, node, value),
    onChange: (given) => change(field, given, inputOptions()),
    onBlur: (event) => blur(field, event),
    ref: refOf(() => new Binding(field, node, { inputOptions, viewer: latest })),
    controlRef: refOf(
      () => (control = new Binding(field, node, { isControl: true, viewer: latest })),
    ),

    onControlChange(value) {
      if (isResetting()) return;
      // Some kits send only events, and no field wants to hold one.
      if (isEvent(value)) change(field, value);
      else changeControl(field, value, control);
    },
  };
}
