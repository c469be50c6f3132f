// The rows as the JSON of their expression, and back.
import { print, stateInjector } from '@optics/alacarte/state';
import { err, fallibleIso, ok, type Result } from '@optics/core';
import { Edit, toExpression } from './edits.js';

export const MAX_EDITS = 100;

interface SavedNode {
  readonly node: string;
  readonly fields: Readonly<Record<string, SavedNode>>;
}

const savedForm = (expression: unknown): { root: SavedNode } =>
  JSON.parse(JSON.stringify(expression)) as { root: SavedNode };

const stepsOf = (root: SavedNode): SavedNode[] =>
  root.node === 'Sequence' ? Object.values(root.fields).flatMap(stepsOf) : [root];

/** The row whose expression is saved as this step. Its amount is the step's last number. */
function editFor(step: SavedNode): Edit | undefined {
  const text = JSON.stringify(step);
  const amount = Number(/(-?\d[\d.e+-]*)}+$/.exec(text)?.[1] ?? 0);
  const makers = [Edit.gain, Edit.scale, Edit.addFrame];
  return [...makers.map((make) => make({ amount })), Edit.markQueen()].find(
    (edit) => JSON.stringify(savedForm(toExpression([edit])).root) === text,
  );
}

function readEdits(text: string): Result<Edit[], string> {
  try {
    const saved = savedForm(stateInjector.parse(text));
    const steps = stepsOf(saved.root);
    if (steps.length > MAX_EDITS) return err(`It has more than ${MAX_EDITS} steps.`);
    const edits = steps.map(editFor);
    const root = steps[edits.indexOf(undefined)];
    if (!root) return ok(edits as Edit[]);
    const stranger = print(stateInjector.parse(JSON.stringify({ ...saved, root })));
    return err(`This page has no row for the step ${stranger.slice(0, 200)}`);
  } catch (error) {
    const reason = (error as Error).message.replace(
      /^parse at the text:/,
      'it is not JSON.',
    );
    return err(`It is no saved expression: ${reason}`);
  }
}

/** One converter serves the text box, a file and the storage. */
export const asJson = fallibleIso(readEdits, (edits: Edit[]) =>
  ok(JSON.stringify(toExpression(edits), null, 2)),
);
