import { isOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { cached } from '../../cached.js';
import { derived, reshaped, type Access } from './access.js';
import { keysOf } from './issues.js';

/** A `Field` at run time. Asking twice for the same part gives the same one. */
export interface FieldNode extends Access {
  readonly id: number;
  readonly child: (key: unknown) => FieldNode;
  readonly focus: (way: unknown) => FieldNode;
  readonly reshape: (shape: object) => FieldNode;
}

const UNCACHED = Symbol();

let fieldCount = 0;

export function createField(access: Access): FieldNode {
  const children = new Map<unknown, FieldNode>();
  /** Fields by their path text, and reshaped ones by their parts. */
  const named = new Map<string, FieldNode>();
  let byOptic: WeakMap<object, FieldNode> | undefined;
  const along = (keys: readonly unknown[]): FieldNode =>
    keys.reduce<FieldNode>((above, key) => above.child(key), field);

  const field: FieldNode = {
    ...access,
    id: ++fieldCount,
    child: (key) => cached(children, key, () => createField(access.part(key))),
    focus(way) {
      if (typeof way === 'string') return cached(named, way, () => along(keysOf(way)));
      if (!isOptic(way)) fail('focus', 'a path or an optic', way);
      const { path } = way;
      return path
        ? along(path)
        : cached((byOptic ??= new WeakMap()), way, () =>
            createField(derived(access, way as never)),
          );
    },
    reshape(shape) {
      const parts = Object.entries(shape).map(([name, way]) => [name, field.focus(way)] as const);
      const make = (slot = Symbol()): FieldNode => createField(reshaped(access, parts, slot));
      // An optic with no fixed path may be a new one on each render, and would pile up here.
      if (Object.values(shape).some((way) => isOptic(way) && !way.path)) return make(UNCACHED);
      // No path starts with `]`.
      return cached(
        named,
        `]${JSON.stringify(parts.map(([name, part]) => [name, part.id]))}`,
        make,
      );
    },
  };
  return field;
}

export const nodeOf = (field: unknown, operation: string): FieldNode =>
  (field as Partial<FieldNode> | undefined)?.watched
    ? (field as FieldNode)
    : fail(operation, 'a Field, such as form.field(path)', field);
