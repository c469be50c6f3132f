// A refetch may hold what was sent, with nothing to say so: a submit gets no answer, and that of a
// save may be lost. Each edit that the data has is moved into the base of the merge. Otherwise a new
// row would be doubled, and the user would be in conflict with their own text.
import { revert, type Change, type MergeOptions } from '@optics/core/merge';
import { isPlainObject, own } from '@optics/internal';
import type { Amended } from './amendments.js';
import { carried } from './carry.js';
import type { SentSnapshot } from './sent-snapshot.js';
import { withFields } from './with-fields.js';

export interface Candidate<Sending extends SentSnapshot = SentSnapshot> extends Amended {
  readonly sending: Sending;
  /** It was accepted without the server's version, so the defaults have it as it was sent. */
  readonly isInDefaults: boolean;
}

export interface Landing {
  readonly base: unknown;
  /** For each candidate, its defaults with all that has landed, and whether any of that is its own. */
  readonly outcomes: readonly { readonly defaults: unknown; readonly hasLanded: boolean }[];
}

/** `amended` has the shape of `sent`, and differs from it only on the way to an amendment. */
function withRows(
  amended: unknown,
  sent: unknown,
  replace: (row: unknown) => unknown[] | undefined,
): unknown {
  if (amended === sent) return amended;
  const inside = (part: unknown, key: PropertyKey): unknown =>
    withRows(part, own(sent, key), replace);
  if (Array.isArray(amended) && Array.isArray(sent))
    return amended.flatMap((row: unknown, index) => replace(row) ?? [inside(row, index)]);
  if (!isPlainObject(amended) || !isPlainObject(sent)) return amended;
  const fields = Object.entries(amended).map(([key, part]) => [key, inside(part, key)] as const);
  return withFields(amended, Object.fromEntries(fields));
}

/** What was sent, with the amendments of some rows alone. */
export function withAmendedRows(
  sent: unknown,
  amended: unknown,
  rows: ReadonlySet<unknown>,
): unknown {
  if (sent === amended || rows.has(amended)) return amended;
  const inside = (part: unknown, key: PropertyKey): unknown =>
    withAmendedRows(part, own(amended, key), rows);
  if (Array.isArray(sent) && Array.isArray(amended)) return sent.map(inside);
  if (!isPlainObject(sent) || !isPlainObject(amended)) return sent;
  const fields = Object.entries(sent).map(([key, part]) => [key, inside(part, key)] as const);
  return withFields(sent, Object.fromEntries(fields));
}

/** The change that adds the new rows which have landed, and nothing else. */
const additionOf = ({ sending, sent, landedRows }: Candidate): Change<unknown> => ({
  before: withRows(sent, sending.sent, (row) => (landedRows.has(row) ? [] : undefined)),
  after: withRows(sent, sending.sent, (row) =>
    landedRows.has(row) ? [landedRows.get(row)] : undefined,
  ),
});

/** The candidates are oldest first, and so a new row enters the base as it was first sent. */
export function withLandedEdits(
  defaults: unknown,
  data: unknown,
  candidates: readonly Candidate[],
  options: MergeOptions,
): Landing {
  const landed = candidates.filter(({ landedRows }) => landedRows.size > 0).map(additionOf);
  // Unlike a merge, this brings back no row that the value lacks.
  const withChange = (value: unknown, { before, after }: Change<unknown>): unknown =>
    revert({ before: after, after: before }, value, options);
  const withAmendments = (value: unknown): unknown =>
    candidates
      .filter(({ isInDefaults }) => isInDefaults)
      .reduce(
        (result, { sending, sent }) => carried(sending.sent, sent, result, options.rowKey),
        value,
      );
  const withLanded = (value: unknown): unknown => landed.reduce(withChange, withAmendments(value));

  const outcomes = candidates.map(({ sending, sent, landedRows, isInDefaults }) => {
    const before = withLanded(sending.defaults);
    // Taking the edits back out of the data changes it just where it has them.
    const without = isInDefaults ? data : revert({ before, after: sent }, data, options);
    if (without === data) return { defaults: before, hasLanded: landedRows.size > 0 };
    const change = { before: without, after: data };
    landed.push(change);
    return { defaults: withChange(before, change), hasLanded: true };
  });

  return { base: withLanded(defaults), outcomes };
}
