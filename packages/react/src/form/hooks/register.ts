// The parts of `useForm` that work by path text.
import { fromPath } from '@optics/core';
import { fail } from '@optics/internal';
import { cached } from '../../cached.js';
import { bindingOf } from '../dom/binding.js';
import { changeFrom, leave } from '../dom/handlers.js';
import { inputProps } from '../dom/input-props.js';
import type { FieldNode } from '../engine/field.js';
import { keysOf } from '../engine/issues.js';
import { EMPTY_TREE, errorTree } from '../engine/trees.js';
import type { InputProps } from '../types/input-props.js';
import { classNames, type Naming } from './error-components.js';

type Handlers = Pick<InputProps, 'onChange' | 'onBlur'>;

/** These keep their identity. */
export function createWriters(root: FieldNode): Handlers & object {
  const { model } = root;
  const binding = (path: string): ReturnType<typeof bindingOf> =>
    bindingOf(model, root.focus(path).place());
  const fieldOf = (event: unknown, operation: string): FieldNode => {
    const name = (event as { target?: { name?: string } } | undefined)?.target?.name;
    return name
      ? root.focus(name)
      : fail(operation, 'the event of an input with a name; for a value, use setValue', event);
  };
  let lastKey = 0;
  const newKey = (): string => `key${++lastKey}`;
  const writers = {
    onChange: (event: unknown) => changeFrom(fieldOf(event, 'onChange'), (event as Event).target),
    onBlur: (event: unknown) => leave(fieldOf(event, 'onBlur')),
    getRef: (path: string) => binding(path).elements[0],
    setRef: (path: string, element?: object | null) => binding(path).ref(element ?? null),
    key: (row?: object | string | number | null) =>
      row == null
        ? newKey()
        : typeof row === 'object'
          ? cached(model.keys, row, newKey)
          : String(row),
  };
  return writers;
}

/** These are made anew for each state, or the React Compiler would keep their old answers. */
export function createReaders(
  root: FieldNode,
  { onChange, onBlur }: Handlers,
  naming: Naming,
): object {
  const { model } = root;
  const getError = (path = '', errors?: unknown): unknown => {
    if (errors) return fromPath(keysOf(path)).get(errors);
    return errorTree(root.focus(path).place(), model.values) ?? (path ? undefined : EMPTY_TREE);
  };
  return {
    getError,
    hasError: (path?: string, errors?: unknown) =>
      Object.keys(getError(path, errors) ?? {}).length > 0,
    getValue: (path = '') => root.focus(path).read(model.values),
    register(name: string, className?: string) {
      const place = root.focus(name).place();
      const binding = bindingOf(model, place);
      const [value, checked] = binding.shown(place.valueIn(model.values));
      const invalid = !!place.error;
      const classes = classNames(className, invalid && naming.errorClass);
      const describedBy = invalid && naming.errorId(place);
      return {
        ...inputProps({
          name,
          value,
          checked,
          onChange,
          onBlur,
          ref: binding.ref,
          invalid,
          describedBy,
        }),
        ...(classes && { className: classes }),
      };
    },
  };
}
