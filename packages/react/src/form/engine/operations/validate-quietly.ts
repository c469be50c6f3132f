// Validation for a save that the user has not asked for. It checks all that a submit does, but it is no
// submit, and shows an error only where the user has been.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { hasBadText } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import { rulesOf, storeResult } from '../validation/rules.js';
import { runSchema, type SchemaResult } from '../validation/run-schema.js';
import { andThen, isThenable } from '../validation/thenables.js';

export type Validators = ReadonlyMap<Rule, FormNode>;

/** It is `outdated` if the values changed before the last answer came. */
export type Verdict = { readonly output: unknown } | 'invalid' | 'outdated';

export interface QuietOptions {
  /** Those of fields that have unmounted with the form, and still count for its last save. */
  readonly formerValidators?: Validators | undefined;
  readonly showsAll?: boolean | undefined;
}

export const validatorsOf = (form: FormModel): Validators =>
  new Map(
    form.root.subtree.flatMap((node) =>
      rulesOf(node).flatMap((rule) => (rule.kind === 'validate' ? [[rule, node] as const] : [])),
    ),
  );

const isVisited = ({ wasEdited, meta }: FormNode): boolean =>
  wasEdited || Boolean(meta.isTouched ?? meta.hasHadError);

/** It gives a promise only if a validator does, so that a save can leave while the page closes. */
export function validateQuietly(
  form: FormModel,
  { formerValidators, showsAll }: QuietOptions = {},
): Verdict | Promise<Verdict> {
  const { root } = form;
  const values = root.value;
  const validators = [...new Map([...(formerValidators ?? []), ...validatorsOf(form)])].filter(
    ([, node]) => node.isAttached,
  );
  const { signal } = new AbortController();
  const answers = [
    runSchema(values, form.settings()),
    ...validators.map(([rule, node]) => form.rules.ask(node, rule, signal)),
  ];
  const mayShow = (node: FormNode): boolean => Boolean(showsAll) || isVisited(node);

  return andThen(answers.some(isThenable) ? Promise.all(answers) : answers, (settled): Verdict => {
    if (!sameData(values, root.value)) return 'outdated';
    const [result, ...messages] = settled as [SchemaResult, ...unknown[]];
    batch(() => {
      form.schema.showErrors(result, mayShow);
      validators.forEach(([rule, node], index) => {
        const isNews = messages[index] ?? node.meta.validatorResults?.get(rule);
        if (isNews && mayShow(node) && node.rules?.has(rule))
          storeResult(node, rule, messages[index]);
      });
    });
    const isInvalid =
      result.issues.length > 0 ||
      messages.some(Boolean) ||
      root.subtree.some(({ meta }) => hasBadText(meta));
    return isInvalid ? 'invalid' : { output: result.output };
  });
}
