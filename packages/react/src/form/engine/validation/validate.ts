// Carries out the reactions of `policy.ts`, with the fields' rules and the schema.
import { batch } from '@optics/core/store';
import { touched, validating } from '../meta/indexes.js';
import { setMeta } from '../meta/set-meta.js';
import type { Settings } from '../settings.js';
import { NO_ERRORS, NO_EXTERNAL_ERRORS } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Jobs } from './jobs.js';
import { dropOrphanedMeta, showParseError } from './orphaned-meta.js';
import { isDue, NOTHING, type Reaction } from './policy.js';
import { rulesOf, type Rules } from './rules.js';
import type { SchemaValidator, Scope } from './schema.js';

/** The parts of a form that validation works with. */
export interface Validation {
  readonly settings: () => Settings;
  readonly jobs: Jobs;
  readonly rules: Rules;
  readonly schema: SchemaValidator;
}

export const isValidating = ({ schema }: Validation, node: FormNode): boolean =>
  validating.hasAny(node) || schema.isPendingFor(node);

/**
 * Validates some nodes and all below them, at once, and against other values if they are given. With
 * no `reaction` it is a submit or a `trigger`, which also end the errors from `setErrors`.
 */
export function validateNow(
  { rules, schema }: Validation,
  tops: readonly FormNode[],
  reaction?: Reaction,
  otherValues?: unknown,
): void {
  batch(() => {
    for (const node of tops.flatMap((top) => top.subtree)) {
      if (!reaction) setMeta(node, NO_EXTERNAL_ERRORS);
      dropOrphanedMeta(node);
      showParseError(node);
      // A field's own validator reads the form, so it cannot judge other values.
      if (otherValues === undefined) for (const rule of rulesOf(node)) rules.run(node, rule);
    }
    const scope: Scope = new Map(tops.map((top) => [top, 'subtree']));
    schema.validate(scope, { refreshes: reaction?.refreshesSchema, otherValues });
  });
}

/** A field that the user has not come to yet gets no error from a change of its deps. */
const followsDeps = (node: FormNode): boolean =>
  node.meta.followsDeps ?? node.meta.hasHadError ?? touched.hasAny(node);

const dependsOn = (rule: Rule, changed: ReadonlySet<object>): boolean =>
  Boolean(rule.depNodes?.().some((dep) => changed.has(dep)));

function startRules(
  { jobs, rules }: Validation,
  changed: ReadonlySet<FormNode>,
  scope: Scope,
  reaction: Reaction,
): void {
  const concerned = new Map(
    [...changed, ...scope.keys()].flatMap((node) => rulesOf(node).map((rule) => [rule, node])),
  );
  for (const [rule, node] of rules.readingValues) concerned.set(rule, node);

  for (const [rule, node] of concerned) {
    const isInDoubt = jobs.has(rule) || node.meta.validatorResults?.get(rule);
    const isRefreshed = reaction.refreshesValidators && !changed.has(node) && isInDoubt;
    const runs = rule.kind === 'warn' || scope.has(node) || isDue(node, reaction) || isRefreshed;
    if (node.isAttached && runs) rules.run(node, rule, true);
    else jobs.cancel(rule);
  }
}

function startSchema({ schema, settings }: Validation, scope: Scope, reaction: Reaction): void {
  if (!settings().schema && !settings().resolver) return;
  const refreshes = reaction.refreshesSchema;
  if (scope.size > 0 || schema.isPending || (refreshes && schema.nodesWithErrors.length > 0))
    schema.validate(scope, { isAfterEdit: true, refreshes });
}

/** `inputNode` is the node of the input that was edited, whose parts are then validated with it. */
export function validateChange(
  form: Validation,
  changed: ReadonlySet<FormNode>,
  reaction: Reaction,
  inputNode?: FormNode,
): void {
  const scope: Scope = new Map();
  for (const node of changed) {
    dropOrphanedMeta(node);
    setMeta(node, reaction.clears ? NO_ERRORS : NO_EXTERNAL_ERRORS);
    if (isDue(node, reaction)) scope.set(node, node === inputNode ? 'subtree' : 'node');
  }
  for (const [rule, node] of reaction.ignoresDeps ? [] : form.rules.withDeps) {
    if (changed.has(node)) setMeta(node, { followsDeps: true });
    if (followsDeps(node) && dependsOn(rule, changed)) scope.set(node, 'subtree');
  }
  startRules(form, changed, scope, reaction);
  startSchema(form, scope, reaction);
}

/** For a change of one of a field's `deps` that lies outside its form. */
export function validateDependent(form: Validation, node: FormNode): void {
  if (!followsDeps(node)) return;
  for (const rule of rulesOf(node)) form.rules.run(node, rule, true);
  startSchema(form, new Map([[node, 'subtree']]), NOTHING);
}
