// A server's data comes in, as a refetch or as the answer to a save, and is merged with the edits.
import { sameData } from '@optics/core/keys';
import { merge, type Conflict } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import { fail } from '@optics/internal';
import type { FormModel } from '../form-model.js';
import { withError, withParseError } from '../meta/indexes.js';
import { setMeta } from '../meta/set-meta.js';
import { Amendments, type Amended } from '../saving/amendments.js';
import { carried } from '../saving/carry.js';
import {
  withAmendedRows,
  withLandedEdits,
  type Candidate,
  type Landing,
} from '../saving/landed-edits.js';
import type { Evidence } from '../saving/row-fates.js';
import { addressIn, RowIndex } from '../saving/row-index.js';
import { successorsIn } from '../saving/successors.js';
import type { Sending } from '../state/saves.js';
import { notifySubtree } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { MAX_PATH_LENGTH, type Keys } from '../tree/paths.js';
import { RELOAD } from '../validation/policy.js';
import { pairForMerge } from '../values/row-pairing.js';
import { openConflicts } from './conflicts.js';
import { amendValues } from './undo.js';
import { commitPatch, finishChange } from './write.js';

function evidenceOf(form: FormModel, sending: Sending): Evidence {
  const isLastSubmit = sending.status === 'submitted' && sending === form.saves.unanswered.at(-1);
  // Once a refetch has lacked its rows, the server may as well have dropped them.
  const isJustAccepted = sending.status === 'accepted' && form.defaults === sending.sent;
  return isJustAccepted || (isLastSubmit && form.isSubmitSuccessful) ? 'stored' : 'unknown';
}

/** What the form had when a save began, with whatever data has come in since. That is no edit. */
function withLaterData(form: FormModel, save: Sending, sent: unknown): unknown {
  const { rowKey } = form.settings();
  return merge(save.defaults, sent, form.defaults, { rowKey }).value;
}

/** Leaves out where the server has rewritten an edit that was sent, and the user has typed on. */
function conflictsWithOthers(
  form: FormModel,
  save: Sending,
  { value, conflicts }: { value: unknown; conflicts: readonly Conflict[] },
): Conflict[] {
  const { rowKey } = form.settings();
  const before = new RowIndex(save.defaults, rowKey);
  return conflicts.filter(({ path, base, mine, theirs }) => {
    const initial = before.read(before.locate(addressIn(value, path, rowKey)));
    const isRemovedByOne = mine === undefined || (theirs === undefined && initial !== undefined);
    return isRemovedByOne || sameData(base, initial);
  });
}

function noteLanding(form: FormModel, candidates: Candidate<Sending>[], landing: Landing): void {
  candidates.forEach(({ sending, sent }, index) => {
    sending.sent = sent;
    sending.defaults = landing.outcomes[index]?.defaults;
  });
  const sendingsOf = (some: Candidate<Sending>[]): Sending[] => some.map(({ sending }) => sending);
  const lastLanded = landing.outcomes.map(({ hasLanded }) => hasLanded).lastIndexOf(true);
  form.saves.noteRefetch(
    sendingsOf(candidates.filter((_, index) => index < lastLanded)),
    sendingsOf(candidates.filter(({ hasMissingRows }) => hasMissingRows)),
  );
}

/** An undo must bring a new row back under its id, or it would be saved as another. */
function amendRemovedRows(form: FormModel, { sent }: Sending, amended: Amended): void {
  if (amended.removedRows.size === 0) return;
  const withIds = withAmendedRows(sent, amended.sent, amended.removedRows);
  const amend = (values: unknown): unknown =>
    carried(sent, withIds, values, form.settings().rowKey);
  form.history.rewrite(form.root.value, ({ before, after }) => ({
    before: amend(before),
    after: amend(after),
  }));
}

/** Without its errors, a row that the server has moved would hold up a save and show no reason. */
function moveErrors(
  form: FormModel,
  erring: readonly (readonly [FormNode, Keys])[],
  before: unknown,
): void {
  const gone = erring.filter(([node]) => !node.isAttached);
  if (gone.length === 0) return;
  const successorOf = successorsIn(form.root);
  const { rowKey } = form.settings();
  const formerRows = new RowIndex(before, rowKey);
  for (const [node, path] of gone) {
    const next = successorOf(node);
    if (!next || !sameData(next.value, node.value)) continue;
    // Another list may have had a row with the same id all along.
    const origin = formerRows.locate(addressIn(form.root.value, next.path, rowKey));
    if (!sameData(origin, path)) continue;
    // A validator's result stays behind with its component. `hasHadError` has the next one run.
    const { text, parseError, manualErrors, schemaErrors, isTouched, hasHadError } = node.meta;
    setMeta(next, { text, parseError, manualErrors, schemaErrors, isTouched, hasHadError });
    next.wasEdited ||= node.wasEdited;
  }
}

/** Puts merged values in the form. Text that does not parse is an edit too, though no value shows it. */
function commitMerged(form: FormModel, value: unknown, changed: Set<FormNode>): Conflict[] {
  const typed = withParseError.all(form.root).map((node) => [node, node.meta, node.value] as const);
  const erring = withError.all(form.root).map((node) => [node, node.path] as const);
  const before = form.root.value;
  commitPatch(form, { node: form.root, value }, pairForMerge, changed);
  moveErrors(form, erring, before);
  return typed.flatMap(([node, meta, base]) => {
    setMeta(node, meta);
    const isOverwritten = node.isAttached && !sameData(base, node.value);
    return isOverwritten ? [{ path: node.path, base, mine: meta.text, theirs: node.value }] : [];
  });
}

/**
 * Makes some values the defaults, and merges them with the user's edits. If they are the answer to a
 * save, only what has changed since that is an edit. If the merge throws, nothing has changed.
 */
export function reload(form: FormModel, given: unknown, answered?: Sending): void {
  const { root, defaults, saves } = form;
  const { rowKey } = form.settings();
  const data = given ?? (answered ? withLaterData(form, answered, answered.sent) : defaults);
  const amendments = new Amendments(root, data, saves.serverFields);
  const answer = answered && { ...amendments.amend(answered, 'answer'), sending: answered };
  const known = answer ? withLaterData(form, answer.sending, answer.sent) : defaults;
  const candidates = saves.unanswered
    .filter(({ number }) => number > (answered?.number ?? 0))
    .map((sending) => ({
      ...amendments.amend(sending, evidenceOf(form, sending)),
      sending,
      isInDefaults: sending.status === 'accepted',
    }));
  const landing = withLandedEdits(known, data, candidates, { rowKey });
  const mine = amendments.applyToForm();
  const merged = merge(landing.base, mine, data, { rowKey });
  // A conflict gets a node, and the walks of nodes use the stack.
  if (merged.conflicts.some(({ path }) => path.length > MAX_PATH_LENGTH))
    fail('A form', `conflicts at most ${MAX_PATH_LENGTH} levels deep`, data);
  const conflicts = answered ? conflictsWithOthers(form, answered, merged) : merged.conflicts;

  batch(() => {
    const changed = new Set<FormNode>();
    if (merged.value !== root.value) form.history.takeSnapshots(root.value);
    for (const it of answer ? [answer, ...candidates] : candidates)
      amendRemovedRows(form, it.sending, it);
    amendValues(form, mine, changed);
    const textConflicts = commitMerged(form, merged.value, changed);
    root.tree.defaults = data;
    if (!answered || candidates.length > 0) noteLanding(form, candidates, landing);
    form.conflicts.followRows();
    form.conflicts.refresh(new RowIndex(data, rowKey));
    openConflicts(form, answered ? conflicts : [...conflicts, ...textConflicts]);
    form.submission.noteNewData();
    form.history.noteNewData(changed.size > 0);
    // A node whose value stays may have another default now.
    notifySubtree(root);
    finishChange(form, changed, RELOAD);
  });
}
