// A field as the triple `{ value, error, touched }`, to read and to write.
import { isContainer, own, type Keyed } from '@optics/internal';
import type { Model } from '../model.js';
import { batch } from '../notes/notifier.js';
import { EMPTY_TREE, treeOf, type TreeAt } from '../notes/trees.js';
import { errorsIn, type Notes } from '../notes.js';
import { setError } from '../operations/errors.js';
import { markTouched } from '../operations/fields.js';
import type { Place } from '../values/place.js';
import type { Access } from './access.js';

export interface Triple {
  readonly value: unknown;
  readonly error: unknown;
  readonly touched: unknown;
}

/** The parts of trees that only lead to notes. A user's error may be an object or a list too. */
const branches = new WeakSet();

const treeOfNotes = (draw: (notes: Notes, below: Keyed | undefined) => unknown): TreeAt =>
  treeOf({
    stampOf: (place) => place.version,
    childrenOf: (place) => place.childPlaces,
    draw(place, below) {
      if (below) branches.add(below);
      return draw(place.notes, below);
    },
  });

// A validator's `null` is kept, since errors are what it returned.
const errors = /* @__PURE__ */ treeOfNotes(
  (notes, below) => errorsIn(notes)[0] ?? below ?? [...(notes.verdicts?.values() ?? [])].at(-1),
);
const touches = /* @__PURE__ */ treeOfNotes((notes, below) => below ?? notes.wasBlurred);

export function readTriple(field: Access): Triple {
  const place = field.place();
  const none = place.parent ? undefined : EMPTY_TREE;
  const error = errors(place);
  return {
    value: field.read(),
    error: error === undefined ? none : error,
    touched: touches(place) ?? none,
  };
}

/** Makes the notes below a place match a tree. Parts that are as they were drawn stay untouched. */
function assign(
  model: Model,
  place: Place,
  tree: unknown,
  drawn: TreeAt,
  note: (place: Place, leaf: unknown) => void,
): void {
  if (tree === drawn(place)) return;
  const descends = isContainer(tree) && isContainer(place.outline);
  // A setter hands back the branch of a row that it has just removed.
  note(place, descends || (isContainer(tree) && branches.has(tree)) ? undefined : tree);
  if (descends) for (const key of Object.keys(tree)) place.child(key);
  for (const child of place.childPlaces)
    assign(
      model,
      child,
      descends ? own(tree, child.ownKey as PropertyKey) : undefined,
      drawn,
      note,
    );
}

/** Sets the triple outright: no validator runs. */
export function writeTriple(field: Access, next: Triple): void {
  const { model } = field;
  batch(() => {
    if (!Object.is(next.value, field.read())) field.write(next.value, { isValidated: false });
    assign(model, field.place(), next.error, errors, (place, leaf) => setError(place, leaf));
    assign(model, field.place(), next.touched, touches, (place, leaf) =>
      markTouched(place, leaf as boolean | undefined),
    );
  });
}
