// What the values at each place of some JSON have in common. Types and paths are both made from it.

/** All that was found at one place. */
export interface Shape {
  readonly scalars: readonly string[];
  readonly element?: Shape | undefined;
  readonly object?: ObjectShape | undefined;
}

export interface ObjectShape {
  readonly properties: Map<
    string,
    { readonly shape: Shape; readonly optional: boolean }
  >;
  /** For an object with too many keys to list: the shape of every value. */
  readonly entry?: Shape;
  /** Whether it holds a list of its own kind, and so needs a name. */
  readonly recursive?: boolean;
}

type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 24;
const MAX_PROPERTIES = 4_000;
/** Objects with more keys than this are records. A lower number is tried until the shape fits. */
const MAX_KEYS = [100, 20, 0];

const UNKNOWN: Shape = { scalars: ['unknown'] };

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function valuesByKey(objects: Iterable<JsonObject>): Map<string, unknown[]> {
  const byKey = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const key of Object.keys(object)) {
      const values = byKey.get(key) ?? [];
      byKey.set(key, values);
      values.push(object[key]);
    }
  }
  return byKey;
}

const elementsOf = (values: readonly unknown[]): unknown[] =>
  values.filter((value) => Array.isArray(value)).flat();

/** The keys that hold lists of objects with just the keys of their parents, as in a tree. */
function childKeys(byKey: ReadonlyMap<string, unknown[]>): string[] {
  return [...byKey].flatMap(([key, values]) => {
    const keys = new Set(elementsOf(values).filter(isObject).flatMap(Object.keys));
    const alike = keys.size === byKey.size && [...keys].every((it) => byKey.has(it));
    return alike ? [key] : [];
  });
}

/** A Set grows while it is read, so no recursion is needed. */
function withDescendants(roots: JsonObject[], keys: string[]): Set<JsonObject> {
  const nodes = new Set(roots);
  for (const node of nodes) {
    for (const child of elementsOf(keys.map((key) => node[key])))
      if (isObject(child)) nodes.add(child);
  }
  return nodes;
}

class Survey {
  properties = 0;
  readonly #maxKeys: number;

  constructor(maxKeys: number) {
    this.#maxKeys = maxKeys;
  }

  /** `parent` is the shape of the objects in these lists, where they are a tree's children. */
  shapeOf(values: readonly unknown[], depth: number, parent?: ObjectShape): Shape {
    if (values.length === 0 || depth > MAX_DEPTH) return UNKNOWN;
    const objects = values.filter(isObject);
    return {
      scalars: scalarsIn(values),
      element: values.some(Array.isArray)
        ? this.#elementShape(elementsOf(values), depth + 1, parent)
        : undefined,
      object: objects.length > 0 ? this.#objectShape(objects, depth + 1) : undefined,
    };
  }

  #elementShape(elements: unknown[], depth: number, parent?: ObjectShape): Shape {
    if (!parent) return this.shapeOf(elements, depth);
    const others = elements.filter((element) => !isObject(element));
    return {
      ...(others.length > 0 ? this.shapeOf(others, depth) : { scalars: [] }),
      object: parent,
    };
  }

  #objectShape(objects: JsonObject[], depth: number): ObjectShape {
    const ownValues = valuesByKey(objects);
    if (ownValues.size === 0 || ownValues.size > this.#maxKeys) {
      const entry = this.shapeOf([...ownValues.values()].flat(), depth);
      return { properties: new Map(), entry };
    }

    const children = childKeys(ownValues);
    const nodes = withDescendants(objects, children);
    const shape: ObjectShape = {
      properties: new Map(),
      recursive: children.length > 0,
    };
    for (const [key, values] of shape.recursive ? valuesByKey(nodes) : ownValues) {
      this.properties++;
      shape.properties.set(key, {
        shape: this.shapeOf(
          values,
          depth,
          children.includes(key) ? shape : undefined,
        ),
        optional: values.length < nodes.size,
      });
    }
    return shape;
  }
}

function scalarsIn(values: readonly unknown[]): string[] {
  const found = new Set(
    values.map((value) => (value === null ? 'null' : typeof value)),
  );
  return (['string', 'number', 'boolean', 'null'] as const).filter((it) =>
    found.has(it),
  );
}

/** Its size is bounded, so that the compiler stays quick on data of any size. */
export function shapeOf(data: unknown): Shape {
  for (const maxKeys of MAX_KEYS) {
    const survey = new Survey(maxKeys);
    const shape = survey.shapeOf([data], 0);
    if (survey.properties <= MAX_PROPERTIES) return shape;
  }
  return UNKNOWN;
}
