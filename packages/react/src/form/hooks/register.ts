// The parts of `useForm` that work by path text.
import { cached, fail, isObject } from '@optics/internal';
import { blur } from '../dom/blur.js';
import { changeFrom } from '../dom/change.js';
import { isFromInnerForm, targetOf } from '../dom/events.js';
import { inputProps } from '../dom/input-props.js';
import { shownChecked, shownValue } from '../dom/inputs/hints.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import type { FormField } from '../field.js';
import { withErrorToShow } from '../engine/meta/indexes.js';
import { EMPTY_TREE, errorTree } from '../engine/meta/trees.js';
import { tokenOf } from '../engine/tree/row-tokens.js';
import { keysOf, readKey } from '../engine/tree/paths.js';
import type { Readers, Writers } from '../types/form.js';
import { classNames, type Naming } from './naming.js';
import type { RegisteredInputs } from './registered-inputs.js';

/** The functions of `useForm` that keep their identity. */
export function createWriters<T>(root: FormField, inputs: RegisteredInputs): Writers<T> {
  const at = (path: unknown): Accessor => root.focus(path).accessor;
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
      if (!isFromInnerForm(event)) blur(at(inputOf(event, 'onBlur').name), event);
    },
    getRef: (path) => inputs.elementOf(at(path)) as HTMLElement | undefined,
    setRef: (path, element) => inputs.setElement(at(path), element ?? null),
    key(row) {
      if (isObject(row)) return cached(keys, tokenOf(row), newKey);
      const primitive = row as string | number | null | undefined;
      return primitive == null ? newKey() : String(primitive);
    },
  };
}

/** The functions that read state are made anew for each state, or the React Compiler would keep their old answers. */
export function createReaders<T>(
  root: FormField,
  inputs: RegisteredInputs,
  naming: Naming,
  mayPostWithoutJs: boolean,
): Readers<T> {
  function errorAt(path: unknown = '', errors?: unknown): unknown {
    if (errors) return keysOf(path as string).reduce(readKey, errors);
    return errorTree(root.focus(path).accessor.node()) ?? (path ? undefined : EMPTY_TREE);
  }

  return {
    // What a path leads to is known only to its caller.
    getValue: (path) => root.focus(path ?? '').accessor.read() as never,
    getError: (path, errors) => errorAt(path, errors) as never,
    hasError: (path, errors) => Object.keys(errorAt(path, errors) ?? {}).length > 0,

    register(path, className) {
      const field = root.focus(path).accessor;
      const node = field.node();
      const invalid = withErrorToShow.hasAny(node);
      const value = node.meta.composedText ?? shownValue(node, node.value, node.meta.text);
      const props = inputProps(
        { name: path, value, ...inputs.propsOf(field) },
        {
          isChecked: shownChecked(node, node.value),
          invalid,
          mayPostWithoutJs,
          describedBy: invalid ? naming.errorId(node) : undefined,
        },
      );
      const classes = classNames(className, invalid && naming.errorClass);
      return classes ? { ...props, className: classes } : props;
    },
  };
}
