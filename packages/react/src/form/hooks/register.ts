// The parts of `useForm` that work by path text.
import { cached, fail, isObject } from '@optics/internal';
import { createBinding, targetsOf, type Binding } from '../dom/binding.js';
import { isElement } from '../dom/elements.js';
import { changedInput, isFromInnerForm, targetOf } from '../dom/events.js';
import { change, changeFrom } from '../dom/handlers.js';
import { inputProps } from '../dom/input-props.js';
import { shownChecked, shownValue } from '../dom/inputs/traits.js';
import { leave } from '../dom/leave.js';
import { refOf, type Ref } from '../dom/page.js';
import { stored, type Access } from '../engine/fields/access.js';
import type { FieldNode } from '../engine/fields/field.js';
import { toShow } from '../engine/notes/notebook.js';
import { EMPTY_TREE, errorTree } from '../engine/notes/trees.js';
import { ancestorOf } from '../engine/values/ancestry.js';
import { keysOf, readKey } from '../engine/values/paths.js';
import type { Place } from '../engine/values/place.js';
import type { Readers, Writers } from '../types/form.js';
import type { InputProps } from '../types/input-props.js';
import { classNames, type Naming } from './naming.js';

interface Tie {
  readonly binding: Binding;
  readonly ref: Ref;
}

/** Ties go by place, so that they follow their row. `setRef` has its own, as it is not called in pairs. */
const registered = new WeakMap<Place, Tie>();
const givenByHand = new WeakMap<Place, Tie>();

function tieOf(ties: WeakMap<Place, Tie>, field: Access): Tie {
  const place = field.place();
  return cached(ties, place, () => {
    const binding = createBinding({ access: stored(field.model, place), place });
    return { binding, ref: refOf(() => binding) };
  });
}

type Handlers = Pick<InputProps, 'onChange' | 'onBlur'>;

const handlersByField = new WeakMap<Access, Handlers>();

/** An event goes to the field that its input names, which a `name` after the spread may change. */
const handlersOf = (root: FieldNode, field: Access): Handlers =>
  cached(handlersByField, field, () => {
    const namedBy = (input: { name?: string } | undefined): Access =>
      input?.name ? root.focus(input.name).access : field;
    return {
      onChange(given) {
        const input = changedInput(given, field);
        if (input) changeFrom(namedBy(input), input);
        else change(field, given);
      },
      onBlur: (event) => leave(namedBy(targetOf(event)), event),
    };
  });

/** The functions of `useForm` that keep their identity. */
export function createWriters<T>(root: FieldNode): Writers<T> {
  const at = (path: unknown): Access => root.focus(path).access;
  function inputOf(event: unknown, operation: string): HTMLInputElement {
    const input = targetOf(event);
    return input?.name
      ? input
      : fail(operation, 'the event of an input with a name; for a value, use setValue', event);
  }
  const keys = new WeakMap<object, string>();
  let lastKey = 0;
  const newKey = (): string => `key${++lastKey}`;

  return {
    onChange(event) {
      if (isFromInnerForm(event)) return;
      const input = inputOf(event, 'onChange');
      changeFrom(at(input.name), input);
    },
    onBlur(event) {
      if (!isFromInnerForm(event)) leave(at(inputOf(event, 'onBlur').name), event);
    },
    getRef: (path) =>
      [registered, givenByHand].flatMap((ties) => targetsOf(tieOf(ties, at(path)).binding))[0] as
        HTMLElement | undefined,
    setRef(path, element) {
      const { binding, ref } = tieOf(givenByHand, at(path));
      // A handle has no `isConnected` to tell that it has gone, so the next one replaces it.
      if (element && !targetsOf(binding).every(isElement)) ref(null);
      ref(element ?? null);
    },
    key(row) {
      if (isObject(row)) return cached(keys, ancestorOf(row), newKey);
      const primitive = row as string | number | null | undefined;
      return primitive == null ? newKey() : String(primitive);
    },
  };
}

/** The functions that read state are made anew for each state, or the React Compiler would keep their old answers. */
export function createReaders<T>(
  root: FieldNode,
  naming: Naming,
  isUnscripted: boolean,
): Readers<T> {
  function errorAt(path: unknown = '', errors?: unknown): unknown {
    if (errors) return keysOf(path as string).reduce(readKey, errors);
    return errorTree(root.focus(path).access.place()) ?? (path ? undefined : EMPTY_TREE);
  }

  return {
    // What a path leads to is known only to its caller.
    getValue: (path) => root.focus(path ?? '').access.read() as never,
    getError: (path, errors) => errorAt(path, errors) as never,
    hasError: (path, errors) => Object.keys(errorAt(path, errors) ?? {}).length > 0,

    register(path, className) {
      const field = root.focus(path).access;
      const place = field.place();
      const invalid = toShow.hasAny(place);
      const value = shownValue(place, place.fullValue, place.notes.text);
      const { ref } = tieOf(registered, field);
      const props = inputProps(
        { name: path, value, ...handlersOf(root, field), ref },
        {
          isChecked: shownChecked(place, place.fullValue),
          invalid,
          isUnscripted,
          describedBy: invalid ? naming.errorId(place) : undefined,
        },
      );
      const classes = classNames(className, invalid && naming.errorClass);
      return classes ? { ...props, className: classes } : props;
    },
  };
}
