// A field as the triple `{ value, error, touched }`, to read and to write.
import { isContainer, own } from '@optics/internal';
import type { FieldNode } from './field.js';
import { NO_ERRORS, type Model } from './model.js';
import type { Notes, Place } from './place.js';
import { EMPTY_TREE, treeOf } from './trees.js';

export interface Triple {
  readonly value: unknown;
  readonly error: unknown;
  readonly touched: unknown;
}

// A validator's `null` is kept, since errors are what it returned.
const errors = /* @__PURE__ */ treeOf(
  (place, below) => place.error ?? below ?? place.notes.validate,
);
const touches = /* @__PURE__ */ treeOf((place, below) => below ?? place.notes.touched);

export function readTriple(field: FieldNode): Triple {
  const { values } = field.model;
  const place = field.place();
  const none = place.parent ? undefined : EMPTY_TREE;
  const error = errors(place, values);
  return {
    value: field.read(values),
    error: error === undefined ? none : error,
    touched: touches(place, values) ?? none,
  };
}

/** Makes the notes below a place match a tree. Parts that are as they were drawn stay untouched. */
function assign(
  model: Model,
  place: Place,
  tree: unknown,
  drawn: typeof errors,
  noteFor: (note: unknown) => Notes,
): void {
  if (tree === drawn(place, model.values)) return;
  const descends = isContainer(tree) && isContainer(place.valueIn(model.values));
  model.note(place, noteFor(descends ? undefined : tree));
  if (descends) for (const key of Object.keys(tree)) place.at([key]);
  place.children.forEach((child, key) =>
    assign(model, child, descends ? own(tree, key as PropertyKey) : undefined, drawn, noteFor),
  );
}

/** Sets the triple outright: no validator runs. */
export function writeTriple(field: FieldNode, next: Triple): void {
  const { model } = field;
  model.batch(() => {
    if (!Object.is(next.value, field.read(model.values)))
      field.write(next.value, { validate: false });
    assign(model, field.place(), next.error, errors, (manual) => ({ ...NO_ERRORS, manual }));
    assign(model, field.place(), next.touched, touches, (touched) => ({
      touched: touched as boolean,
    }));
  });
}
