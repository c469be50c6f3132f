// These components use no JSX, because every bundle would keep the import of its runtime.
import React, { type ReactNode } from 'react';
import { focusNow } from '../dom/focus.js';
import type { Access } from '../engine/fields/access.js';
import type { FieldNode } from '../engine/fields/field.js';
import { toShow } from '../engine/notes/notebook.js';
import { messageOf } from '../engine/notes.js';
import { printName } from '../engine/values/paths.js';
import type { Place } from '../engine/values/place.js';
import type { FieldError } from '../types/errors.js';
import type { Form } from '../types/form.js';
import { classNames, type Naming } from './naming.js';
import { useDisplay } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

function firstErrorOf(field: Access): { place: Place; type?: string; message?: string } {
  const place = field.place();
  const [error] = toShow.all(place).flatMap(({ ownErrors }) => ownErrors);
  return error ? { place, type: error.type, message: messageOf(error) } : { place };
}

const errorsAt = ({ model }: Access): { top: Place; errorStamp: number } => ({
  top: model.root,
  errorStamp: model.root.errorStamp,
});

/** A place, then all below it: rows by their index, and others as they were first used. */
function inOrder(place: Place): Place[] {
  const children = place.childPlaces;
  if (Array.isArray(place.outline))
    children.sort((a, b) => Number(String(a.ownKey)) - Number(String(b.ownKey)));
  return [place, ...children.flatMap(inOrder)];
}

/** The components subscribe by themselves, so they keep their identity and work under a memoised parent. */
export function errorComponents<T>(
  root: FieldNode,
  { errorId, errorClass }: Naming,
): Pick<Form<T>, 'Error' | 'Errors'> {
  const { model } = root.access;

  function FieldMessage({
    for: path,
    children,
  }: {
    for: unknown;
    children?: (error: FieldError) => ReactNode;
  }): ReactNode {
    const field = root.focus(path).access;
    const { type, message } = useSnapshot(field, firstErrorOf);
    const place = field.place();
    useDisplay(place);
    if (type === undefined || message === undefined) return null;
    const shared = { id: errorId(place), role: 'alert' };
    // The wrapper makes no box. It is what the input's `aria-describedby` points to.
    if (children) {
      const style = { display: 'contents' };
      return React.createElement('span', { ...shared, style }, children({ type, message }));
    }
    const className = classNames(type, errorClass);
    return React.createElement('span', { ...shared, className }, message);
  }

  function Summary({ focusable, children }: Parameters<Form<unknown>['Errors']>[0]): ReactNode {
    const { top } = useSnapshot(root.access, errorsAt);
    const items = inOrder(top).flatMap((place) => {
      const [error] = place.ownErrors;
      if (!error) return [];
      const focus = (event: { preventDefault(): void }): void => {
        event.preventDefault();
        focusNow(model, place);
      };
      const message = messageOf(error);
      const content = focusable
        ? React.createElement('a', { href: `#${errorId(place)}`, onClick: focus }, message)
        : message;
      const className = classNames(error.type, errorClass);
      return React.createElement('li', { key: printName(place.trail), className }, content);
    });
    if (items.length === 0) return null;
    return children ? children(items) : items;
  }

  return { Error: FieldMessage, Errors: Summary };
}
