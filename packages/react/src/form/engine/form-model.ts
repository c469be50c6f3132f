// One form, with no React and no DOM in it. Each part owns its state, and `operations/` combines them.
import { withError, withParseError } from './meta/indexes.js';
import { serverErrorsIn, type Settings } from './settings.js';
import { Conflicts } from './state/conflicts.js';
import { History } from './state/history.js';
import { Hydration } from './state/hydration.js';
import { Pruner } from './state/pruner.js';
import { Saves } from './state/saves.js';
import { ServerErrors } from './state/server-errors.js';
import { Submission } from './state/submission.js';
import { Subscribers } from './state/subscribers.js';
import { createRoot, type FormNode } from './tree/node.js';
import { PathPatterns } from './tree/path-patterns.js';
import { Jobs } from './validation/jobs.js';
import { Rules } from './validation/rules.js';
import { SchemaValidator } from './validation/schema.js';
import { Dirtiness } from './values/dirtiness.js';

export class FormModel {
  /** The options of the last render that was committed. */
  readonly settings: () => Settings;
  readonly root: FormNode;
  /** The option `defaultValues`, as it was on the first render. */
  readonly firstDefaults: unknown;
  readonly dirtiness = new Dirtiness();
  readonly history = new History();
  readonly subscribers = new Subscribers();

  readonly jobs = new Jobs();
  readonly rules: Rules;
  readonly schema: SchemaValidator;

  readonly submission = new Submission(this.jobs);
  readonly serverErrors: ServerErrors;
  readonly saves: Saves;
  readonly conflicts: Conflicts;
  readonly hydration = new Hydration<FormModel>();
  readonly pruner: Pruner;
  /** The fields that a password input has shown. It may have become a text input since, or gone. */
  readonly passwords = new PathPatterns();

  constructor(defaults: unknown, settings: () => Settings) {
    this.settings = settings;
    this.firstDefaults = defaults;
    // What was posted is the user's own, so it is an edit and not a default.
    const posted = settings().refusal?.values;
    this.root = createRoot(posted ?? defaults, () => settings().rowKey);
    this.root.tree.defaults = defaults;
    if (posted) this.history.noteTypedEarlier();
    this.rules = new Rules(this.root, this.jobs);
    this.schema = new SchemaValidator(this.root, this.jobs, settings);
    this.serverErrors = new ServerErrors(this.root);
    this.saves = new Saves(this.root);
    this.conflicts = new Conflicts(this.root);
    this.pruner = new Pruner(this.root, () =>
      this.rules.depNodes.concat(
        this.history.nodes,
        this.saves.nodes,
        this.conflicts.nodes,
        this.schema.pendingNodes,
      ),
    );
    this.serverErrors.take(serverErrorsIn(settings()));
  }

  get defaults(): unknown {
    return this.root.tree.defaults;
  }

  /** The last submit ran to its end, and no server has objected. */
  get isSubmitSuccessful(): boolean {
    return this.submission.wasSuccessful && !this.serverErrors.hasRefused;
  }

  get hasErrors(): boolean {
    return withError.hasAny(this.root);
  }

  /** Text that does not parse is a change too, though no value shows it. */
  get isDirty(): boolean {
    return this.dirtiness.differs(this.root, this.defaults) || withParseError.hasAny(this.root);
  }
}
