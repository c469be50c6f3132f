import type { ReactNode } from 'react';
import { focusFirst } from '../dom/binding.js';
import type { FieldNode } from '../engine/field.js';
import type { Place } from '../engine/place.js';
import { errorOf } from '../engine/trees.js';
import type { FieldError } from '../types/errors.js';
import type { Form } from '../types/form.js';
import { useSnapshot } from './use-snapshot.js';

export interface Naming {
  readonly errorId: (place: Place) => string;
  readonly errorClass: string | undefined;
}

export const classNames = (...names: unknown[]): string => names.filter(Boolean).join(' ');

/** They subscribe by themselves, so they keep their identity and work under a memoised parent. */
export function errorComponents(
  root: FieldNode,
  { errorId, errorClass }: Naming,
): Pick<Form<unknown>, 'Error' | 'Errors'> {
  const { model } = root;

  function FieldMessage({
    for: path,
    children,
  }: {
    for: string;
    children?: (error: FieldError) => ReactNode;
  }): ReactNode {
    const field = root.focus(path);
    const { place, type, message } = useSnapshot(field.place(), () => ({
      place: field.place(),
      ...errorOf(field.place()),
    }));
    if (type === undefined || message === undefined) return null;
    const shared = { id: errorId(place), role: 'alert' };
    // The wrapper makes no box. It is what the input's `aria-describedby` points to.
    return children ? (
      <span {...shared} style={{ display: 'contents' }}>
        {children({ type, message })}
      </span>
    ) : (
      <span {...shared} className={classNames(type, errorClass)}>
        {message}
      </span>
    );
  }

  function Summary({ focusable, children }: Parameters<Form<unknown>['Errors']>[0]): ReactNode {
    useSnapshot(model.root, () => model.root.stamp);
    const inOrder = (place: Place): Place[] => [
      place,
      ...[...place.children.values()].flatMap(inOrder),
    ];
    const items = inOrder(model.root).flatMap((place) => {
      const error = errorOf(place);
      if (!error) return [];
      const focus = (event: { preventDefault(): void }): void => {
        event.preventDefault();
        focusFirst([place]);
      };
      return (
        <li key={place.name} className={classNames(error.type, errorClass)}>
          {focusable ? (
            <a href={`#${errorId(place)}`} onClick={focus}>
              {error.message}
            </a>
          ) : (
            error.message
          )}
        </li>
      );
    });
    return items.length === 0 ? null : children ? children(items) : items;
  }

  return { Error: FieldMessage as Form<unknown>['Error'], Errors: Summary };
}
