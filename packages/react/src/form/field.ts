import { isOptic } from '@optics/core';
import { cached, fail } from '@optics/internal';
import type { Way } from '../../../way.js';
import { keysOf, type Keys } from '../values/paths.js';
import { derived, reshaped, type Access } from './access.js';

/** A `Field` at run time. Asking twice for the same part gives the same one. */
export interface FieldNode {
  readonly serial: number;
  readonly access: Access;
  readonly prop: (key: unknown) => FieldNode;
  readonly narrow: () => FieldNode;
  readonly focus: (way: unknown) => FieldNode;
  readonly reshape: (shape: object) => FieldNode;
}

/** The slot of every reshaped field that is made anew each time it is asked for. */
const UNCACHED = Symbol();

let fieldCount = 0;

export function createField(access: Access): FieldNode {
  // Most fields are leaves, and never need these.
  let children: Map<unknown, FieldNode> | undefined;
  /** Fields by their path text, and reshaped ones by their parts. */
  let named: Map<string, FieldNode> | undefined;
  let byOptic: WeakMap<object, FieldNode> | undefined;
  const along = (keys: Keys): FieldNode =>
    keys.reduce<FieldNode>((above, key) => above.prop(key), field);

  const field: FieldNode = {
    serial: ++fieldCount,
    access,
    narrow: () => field,
    prop: (key) =>
      cached((children ??= new Map<unknown, FieldNode>()), key, () =>
        createField(access.partAt(key)),
      ),

    focus(way) {
      if (typeof way === 'string')
        return cached((named ??= new Map<string, FieldNode>()), way, () => along(keysOf(way)));
      if (!isOptic(way)) fail('focus', 'a path or an optic', way);
      if (way.path) return along(way.path);
      return cached((byOptic ??= new WeakMap()), way, () =>
        createField(derived(access, way as Way)),
      );
    },

    reshape(shape) {
      const fields = Object.entries(shape).map(([name, way]) => [name, field.focus(way)] as const);
      const make = (slot = Symbol()): FieldNode =>
        createField(
          reshaped(
            access,
            fields.map(([name, part]) => [name, part.access]),
            slot,
          ),
        );
      // An optic with no fixed path may be a new one on each render, and would pile up here.
      if (Object.values(shape).some((way) => isOptic(way) && !way.path)) return make(UNCACHED);
      // No path starts with `]`.
      const signature = `]${JSON.stringify(fields.map(([name, part]) => [name, part.serial]))}`;
      return cached((named ??= new Map<string, FieldNode>()), signature, make);
    },
  };
  return field;
}

export const accessOf = (field: unknown, operation: string): Access =>
  (field as Partial<FieldNode> | undefined)?.access ??
  fail(operation, 'a Field, such as form.field(path)', field);
