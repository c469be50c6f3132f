// These components use no JSX, because every bundle would keep the import of its runtime.
import React, { type ReactNode } from 'react';
import { erringNodesByData } from '../dom/error-order.js';
import { focusNow } from '../dom/focus.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import type { FormField } from '../field.js';
import { withErrorToShow } from '../engine/meta/indexes.js';
import { messageOf } from '../engine/tree/meta.js';
import { printName } from '../engine/tree/paths.js';
import type { FormNode } from '../engine/tree/node.js';
import type { FieldError } from '../types/errors.js';
import type { Form } from '../types/form.js';
import { classNames, type Naming } from './naming.js';
import { useDisplay } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

function firstErrorOf(field: Accessor): { node: FormNode; type?: string; message?: string } {
  const node = field.node();
  const [error] = withErrorToShow.all(node).flatMap(({ errors }) => errors);
  return error ? { node, type: error.type, message: messageOf(error) } : { node };
}

const errorVersionOf = ({ form }: Accessor): { root: FormNode; version: number } => ({
  root: form.root,
  version: form.root.errorVersion,
});

/** The components subscribe by themselves, so they keep their identity and work under a memoised parent. */
export function errorComponents<T>(
  root: FormField,
  { errorId, errorClass }: Naming,
): Pick<Form<T>, 'Error' | 'Errors'> {
  const { form } = root.accessor;

  function FieldMessage({
    for: path,
    children,
  }: {
    for: unknown;
    children?: (error: FieldError) => ReactNode;
  }): ReactNode {
    const field = root.focus(path).accessor;
    const { type, message } = useSnapshot(field, firstErrorOf);
    const node = field.node();
    useDisplay(form, node);
    if (type === undefined || message === undefined) return null;
    const shared = { id: errorId(node), role: 'alert' };
    // The wrapper makes no box. It is what the input's `aria-describedby` points to.
    if (children) {
      const style = { display: 'contents' };
      return React.createElement('span', { ...shared, style }, children({ type, message }));
    }
    const className = classNames(type, errorClass);
    return React.createElement('span', { ...shared, className }, message);
  }

  function Summary({ focusable, children }: Parameters<Form<unknown>['Errors']>[0]): ReactNode {
    const snapshot = useSnapshot(root.accessor, errorVersionOf);
    const items = erringNodesByData(snapshot.root).flatMap((node) => {
      const [error] = node.errors;
      if (!error) return [];
      const focus = (event: { preventDefault(): void }): void => {
        event.preventDefault();
        focusNow(form, [node]);
      };
      const message = messageOf(error);
      const content = focusable
        ? React.createElement('a', { href: `#${errorId(node)}`, onClick: focus }, message)
        : message;
      const className = classNames(error.type, errorClass);
      return React.createElement('li', { key: printName(node.path), className }, content);
    });
    if (items.length === 0) return null;
    return children ? children(items) : items;
  }

  return { Error: FieldMessage, Errors: Summary };
}
