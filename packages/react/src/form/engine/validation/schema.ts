// The schema checks all the values, but may add errors only to the nodes that are being validated.
import { sameData } from '@optics/core/keys';
import { withError } from '../meta/indexes.js';
import { setMeta } from '../meta/set-meta.js';
import type { Settings } from '../settings.js';
import { notify, notifySubtree } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { errorsByNode } from './issues.js';
import type { Jobs } from './jobs.js';
import { runSchema, type SchemaResult } from './run-schema.js';

/** The nodes that may get a new error, each alone or with all below it. */
export type Scope = Map<FormNode, 'node' | 'subtree'>;

interface Request {
  /** It lets the run wait for the end of the batch, and for the form's `debounce`. */
  readonly isAfterEdit?: boolean;
  /** Errors outside the scope are brought up to date too, though none is added there. */
  readonly refreshes?: boolean | undefined;
  readonly otherValues?: unknown;
}

const covers = (scope: Scope, node: FormNode): boolean =>
  scope.has(node) || node.lineage.some((above) => scope.get(above) === 'subtree');

export class SchemaValidator {
  readonly #root: FormNode;
  readonly #jobs: Jobs;
  readonly #settings: () => Settings;
  #scope: Scope = new Map();
  #lastResult: SchemaResult | undefined;

  constructor(root: FormNode, jobs: Jobs, settings: () => Settings) {
    this.#root = root;
    this.#jobs = jobs;
    this.#settings = settings;
  }

  get lastResult(): SchemaResult | undefined {
    return this.#lastResult;
  }

  get isPending(): boolean {
    return this.#jobs.has(this);
  }

  /** The nodes that wait for its answer. */
  get pendingNodes(): FormNode[] {
    return this.isPending ? [...this.#scope.keys()] : [];
  }

  get nodesWithErrors(): FormNode[] {
    return withError.all(this.#root).filter((node) => node.meta.schemaErrors);
  }

  isPendingFor(node: FormNode): boolean {
    return this.isPending && covers(this.#scope, node);
  }

  /** Keeps the pending run from adding an error to a node. */
  leaveOut(node: FormNode): void {
    this.#scope.delete(node);
  }

  validate(added: Scope, { isAfterEdit, refreshes, otherValues }: Request): void {
    // The nodes of a run that this one replaces still need an answer.
    const scope: Scope = this.isPending ? this.#scope : new Map<FormNode, never>();
    for (const [node, reach] of added) if (scope.get(node) !== 'subtree') scope.set(node, reach);
    this.#scope = scope;

    this.#jobs.start(this, {
      debounce: isAfterEdit ? (this.#settings().debounce ?? 0) : undefined,
      blocksSubmit: true,
      run: () => runSchema(otherValues ?? this.#root.value, this.#settings()),
      onResult: (result) => this.#show(result, scope, refreshes),
      onWaitChange: () => {
        notify(this.#root);
        for (const [top, reach] of scope) (reach === 'subtree' ? notifySubtree : notify)(top);
      },
    });
  }

  /** Brings the errors of some nodes in line with a result. */
  showErrors({ issues }: SchemaResult, mayChange: (node: FormNode) => boolean): void {
    const errors = errorsByNode(this.#root, issues);
    for (const node of new Set([...errors.keys(), ...this.nodesWithErrors])) {
      const schemaErrors = errors.get(node);
      if (mayChange(node) && !sameData(node.meta.schemaErrors, schemaErrors))
        setMeta(node, { schemaErrors });
    }
  }

  #show(result: SchemaResult, scope: Scope, refreshes: boolean | undefined): void {
    this.#lastResult = result;
    this.showErrors(
      result,
      (node) => covers(scope, node) || Boolean(refreshes && node.meta.schemaErrors),
    );
  }
}
