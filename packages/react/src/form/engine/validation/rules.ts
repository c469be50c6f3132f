// The validators, warnings and deps that mounted fields bring along.
import { isError } from '@optics/internal';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Jobs } from './jobs.js';
import { isThenable } from './thenables.js';

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const messageOfFailure = (error: unknown): string =>
  (isError(error) && error.message) || 'Could not be validated';

export const rulesOf = (node: FormNode): Rule[] => [...(node.rules ?? [])];

export function storeResult(node: FormNode, rule: Rule, result: unknown): void {
  const isValidator = rule.kind === 'validate';
  const { validatorResults, warningResults } = node.meta;
  const results = new Map(isValidator ? validatorResults : warningResults).set(rule, result);
  // Two components may check one node, and either can object. But a mounted one replaces those that
  // have gone.
  if (node.rules?.has(rule))
    for (const other of results.keys()) if (!node.rules.has(other)) results.delete(other);
  setMeta(node, isValidator ? { validatorResults: results } : { warningResults: results });
}

export class Rules {
  readonly #root: FormNode;
  readonly #jobs: Jobs;
  readonly #readingValues = new Map<Rule, FormNode>();
  readonly #withDeps = new Map<Rule, FormNode>();

  constructor(root: FormNode, jobs: Jobs) {
    this.#root = root;
    this.#jobs = jobs;
  }

  /** The rules that have looked at the other values, so that any change may outdate their results. */
  get readingValues(): ReadonlyMap<Rule, FormNode> {
    return this.#readingValues;
  }

  get withDeps(): ReadonlyMap<Rule, FormNode> {
    return this.#withDeps;
  }

  /** The nodes that a field has as deps. One that was dropped would not count as changed. */
  get depNodes(): object[] {
    return [...this.#withDeps.keys()].flatMap((rule) => rule.depNodes?.() ?? []);
  }

  add(node: FormNode, rule: Rule): void {
    (node.rules ??= new Set()).add(rule);
    if (rule.kind === 'deps') this.#withDeps.set(rule, node);
    const { hiddenResults } = node.meta;
    if (hiddenResults && rule.kind === 'validate')
      setMeta(node, { validatorResults: hiddenResults, hiddenResults: undefined });
  }

  remove(node: FormNode, rule: Rule): void {
    node.rules?.delete(rule);
    if (rule.kind === 'validate') node.tree.liftedChecks++;
    this.#readingValues.delete(rule);
    this.#withDeps.delete(rule);
  }

  reset(): void {
    this.#readingValues.clear();
  }

  /** `isAfterEdit` lets it wait for the end of the batch, and for its `debounce`. */
  run(node: FormNode, rule: Rule, isAfterEdit = false): void {
    if (rule.kind === 'deps') {
      setMeta(node, { followsDeps: true });
      return;
    }
    const blocksSubmit = rule.kind === 'validate';
    this.#jobs.start(rule, {
      debounce: isAfterEdit ? (rule.debounce?.() ?? 0) : undefined,
      blocksSubmit,
      run: (signal) => this.ask(node, rule, signal),
      onResult: (result) => storeResult(node, rule, result),
      onWaitChange(difference) {
        const pendingValidators = (node.meta.pendingValidators ?? 0) + difference;
        if (blocksSubmit) setMeta(node, { pendingValidators });
      },
    });
  }

  /** Gives the result of a rule, and stores it nowhere. */
  ask(node: FormNode, rule: Rule, signal: AbortSignal): unknown {
    const readValues = (): unknown => {
      if (node.rules?.has(rule)) this.#readingValues.set(rule, node);
      return this.#root.value;
    };
    try {
      const result = rule.run?.({
        signal,
        get values() {
          return readValues();
        },
      });
      return isThenable(result) ? result.then(undefined, messageOfFailure) : result;
    } catch (error) {
      return messageOfFailure(error);
    }
  }
}
