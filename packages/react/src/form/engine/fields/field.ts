import { isOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { cached } from '../../../cached.js';
import { keysOf, type Keys } from '../values/paths.js';
import { Derived, Reshaped, type Access, type Way } from './access.js';

/** The slot of every reshaped field that is made anew each time it is asked for. */
const UNCACHED = Symbol();

let fieldCount = 0;

/** A `Field` at run time. Asking twice for the same part gives the same one. */
export class FieldNode {
  readonly id = ++fieldCount;
  #children: Map<unknown, FieldNode> | undefined;
  /** Fields by their path text, and reshaped ones by their parts. */
  #named: Map<string, FieldNode> | undefined;
  #byOptic: WeakMap<object, FieldNode> | undefined;

  constructor(readonly access: Access) {}

  readonly focus = (way: unknown): FieldNode => {
    if (typeof way === 'string') return this.#byName(way, () => this.#along(keysOf(way)));
    if (!isOptic(way)) fail('focus', 'a path or an optic', way);
    if (way.path) return this.#along(way.path);
    this.#byOptic ??= new WeakMap();
    return cached(this.#byOptic, way, () => new FieldNode(new Derived(this.access, way as Way)));
  };

  readonly reshape = (shape: object): FieldNode => {
    const fields = Object.entries(shape).map(([name, way]) => [name, this.focus(way)] as const);
    const parts = fields.map(([name, field]) => [name, field.access] as const);
    const make = (slot = Symbol()): FieldNode =>
      new FieldNode(new Reshaped(this.access, parts, slot));
    // An optic with no fixed path may be a new one on each render, and would pile up here.
    if (Object.values(shape).some((way) => isOptic(way) && !way.path)) return make(UNCACHED);
    // No path starts with `]`.
    return this.#byName(`]${JSON.stringify(fields.map(([name, { id }]) => [name, id]))}`, make);
  };

  child(key: unknown): FieldNode {
    this.#children ??= new Map();
    return cached(this.#children, key, () => new FieldNode(this.access.part(key)));
  }

  #along(keys: Keys): FieldNode {
    return keys.reduce<FieldNode>((above, key) => above.child(key), this);
  }

  #byName(name: string, make: () => FieldNode): FieldNode {
    this.#named ??= new Map();
    return cached(this.#named, name, make);
  }
}

/** By its shape, since a field may come from the CommonJS build and its hook from the other. */
export const accessOf = (field: unknown, operation: string): Access =>
  (field as Partial<FieldNode> | undefined)?.access ??
  fail(operation, 'a Field, such as form.field(path)', field);
