// A form as the manual describes it, with no thought of cost: a title, and rows that each have a name.

export const verdictOn = (text) => (text.includes('x') ? 'Has an x' : undefined);
export const isSlow = (text) => text.includes('?');

/** The schema, as messages by flat path. No input shows `hidden`. */
export function schemaErrorsOf({ title, rows }) {
  const errors = {};
  if (title === '') errors.title = 'Empty';
  if (title === 'h') errors.hidden = 'Out of sight';
  if (rows.length > 3) errors.rows = 'Too many';
  rows.forEach(({ name }, at) => name === '' && (errors[`rows.${at}.name`] = 'Empty'));
  return errors;
}

/** A cell is one place, with all that is known of it. */
export const rowOf = ({ id, name }) => ({ id, value: name });

export class NaiveForm {
  list = {};
  hidden = {};
  isShown = { title: true, rows: true };
  past = [];
  future = [];
  /** The outcome of each submit that has ended, and the values of each that was accepted. */
  outcomes = [];
  saved = [];
  submit;
  typingIn;

  constructor(defaults, mode) {
    Object.assign(this, { defaults, mode });
    this.title = { id: 'title', value: defaults.title };
    this.rows = defaults.rows.map(rowOf);
  }

  get values() {
    return {
      title: this.title.value,
      rows: this.rows.map(({ id, value }) => ({ id, name: value })),
    };
  }

  get cells() {
    const rows = this.rows.map((row, at) => [`rows.${at}.name`, row]);
    return new Map([['title', this.title], ['hidden', this.hidden], ['rows', this.list], ...rows]);
  }

  get mounted() {
    return [...(this.isShown.title ? [this.title] : []), ...(this.isShown.rows ? this.rows : [])];
  }

  defaultOf = (row) => this.defaults.rows.find(({ id }) => id === row.id);

  messagesOf = (cell) => [cell.manual, cell.validate, cell.schema].filter(Boolean);

  /** The validators that have not answered. Those of fields that have gone count during a submit. */
  asking = new Set();
  heldOver = new Set();

  type(cell, text, { isAutofilled = false } = {}) {
    if (cell.value === text) return;
    if (this.typingIn !== cell) this.#remember();
    this.typingIn = cell;
    cell.value = text;
    // No blur follows a fill, so an error that it may have mended is judged as with no mode.
    const isJudged = this.mode === 'onBlur' && isAutofilled && this.messagesOf(cell).length > 0;
    const cells = cell === this.title ? [cell] : [cell, this.list];
    this.#changed(cells, false, isJudged ? 'none' : this.mode);
  }

  blur(cell) {
    this.typingIn = undefined;
    cell.touched = true;
    if (this.mode !== 'onBlur') return;
    this.#runValidator(cell);
    this.#runSchema([cell], true);
  }

  /** `isOperation` tells a list operation from a write of the whole list. */
  arrange(rows, isOperation) {
    this.#remember();
    // Equal data leaves the validation that is under way alone.
    const isEqual =
      rows.length === this.rows.length && rows.every((it, at) => it === this.rows[at]);
    const isEcho = isEqual && this.asking.size + this.heldOver.size > 0;
    this.#remounting(() => {
      this.rows = rows;
      if (!isEcho) this.#changed([this.list], isOperation);
    });
  }

  travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state());
    this.typingIn = undefined;
    this.#remounting(() => {
      const changed = [...state.texts].filter(([cell, text]) => cell.value !== text);
      const movesRows = state.rows !== this.rows;
      for (const [cell, text] of changed) cell.value = text;
      this.rows = state.rows;
      const cells = changed.map(([cell]) => cell);
      if (movesRows || cells.some((cell) => cell !== this.title)) cells.push(this.list);
      this.#changed(cells, true);
    });
  }

  reset(values = this.defaults) {
    this.#remounting(() => {
      this.rows = values.rows.map((row) => this.rows.find(({ id }) => id === row.id) ?? rowOf(row));
      for (const cell of this.cells.values())
        for (const note of ['manual', 'validate', 'parked', 'schema', 'touched', 'hadError'])
          cell[note] = undefined;
      this.rows.forEach((row, at) => (row.value = values.rows[at].name));
      this.title.value = values.title;
      Object.assign(this, { defaults: values, past: [], future: [], typingIn: undefined });
      this.asking.clear();
      this.heldOver.clear();
      if (this.submit) this.submit.wasReset = true;
    });
  }

  setError(cell) {
    this.#note(cell, 'manual', 'From the server');
  }

  toggle(part) {
    this.#remounting(() => (this.isShown[part] = !this.isShown[part]));
  }

  answer(id) {
    for (const waiting of [this.heldOver, this.asking]) {
      const cell = [...waiting].find((it) => it.id === id);
      if (waiting.delete(cell)) this.#note(cell, 'validate', verdictOn(cell.value));
    }
  }

  startSubmit() {
    if (this.submit) return void this.outcomes.push(false);
    this.submit = {};
    this.#validateAll();
  }

  /** What happens by itself, once nothing is waited for. */
  settle() {
    while (this.submit && this.asking.size + this.heldOver.size === 0) {
      if (this.submit.isOutdated && !this.submit.wasReset) {
        this.submit = {};
        this.#validateAll();
        continue;
      }
      const cells = [...this.cells.values()];
      const isValid = !this.submit.wasReset && cells.every((cell) => !this.messagesOf(cell)[0]);
      this.outcomes.push(isValid);
      if (isValid) this.saved.push(this.values);
      this.submit = undefined;
      for (const cell of cells) {
        if (this.mounted.includes(cell) || !cell.validate) continue;
        Object.assign(cell, { parked: cell.validate, validate: undefined });
      }
    }
  }

  #state() {
    return {
      rows: this.rows,
      texts: new Map([this.title, ...this.rows].map((cell) => [cell, cell.value])),
    };
  }

  #remember() {
    this.past.push(this.#state());
    this.future = [];
    this.typingIn = undefined;
  }

  #note(cell, origin, message) {
    cell[origin] = message;
    if (message) cell.hadError = true;
  }

  /** Components follow a change only afterwards, so during it the old ones count. */
  #remounting(change) {
    const before = (this.stillMounted = this.mounted);
    change();
    this.stillMounted = undefined;
    const attached = [...this.cells.values()];
    for (const cell of before.filter((it) => !this.mounted.includes(it))) {
      if (this.asking.delete(cell) && this.submit) this.heldOver.add(cell);
      if (!this.submit && attached.includes(cell)) cell.validate = undefined;
    }
    for (const cell of this.mounted.filter((it) => !before.includes(it) && it.parked))
      Object.assign(cell, { validate: cell.parked, parked: undefined });
  }

  #hasValidator(cell) {
    return (this.stillMounted ?? this.mounted).includes(cell);
  }

  #runValidator(cell) {
    this.asking.delete(cell);
    if (!this.#hasValidator(cell)) cell.validate = undefined;
    else if (isSlow(cell.value)) this.asking.add(cell);
    else this.#note(cell, 'validate', verdictOn(cell.value));
  }

  #runSchema(scope, refreshes) {
    const errors = schemaErrorsOf(this.values);
    for (const [path, cell] of this.cells)
      if (scope.includes(cell) || (refreshes && cell.schema))
        this.#note(cell, 'schema', errors[path]);
  }

  #validateAll() {
    const cells = [...this.cells.values()];
    for (const cell of cells) {
      cell.manual = cell.parked = undefined;
      this.#runValidator(cell);
    }
    this.#runSchema(cells);
  }

  #changed(cells, hasNoBlur, given = this.mode) {
    const mode = given === 'none' ? undefined : given;
    this.future = this.typingIn ? [] : this.future;
    this.heldOver.clear();
    if (this.submit) this.submit.isOutdated = true;
    const due = cells.filter(
      (cell) => mode === 'onChange' || (mode === 'onBlur' && hasNoBlur) || (!mode && cell.hadError),
    );
    for (const cell of cells) {
      this.asking.delete(cell);
      cell.manual = cell.parked = undefined;
      if (mode === 'onSubmit') cell.schema = undefined;
      if (mode === 'onSubmit' || !this.#hasValidator(cell)) cell.validate = undefined;
    }
    due.forEach((cell) => this.#runValidator(cell));
    this.#runSchema(due, !mode || mode === 'onChange');
  }
}
