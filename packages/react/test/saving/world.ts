// Editors with no React, one server and a bad network. It checks its own rules at every turn.
import { applyPatch, diff } from '@optics/core/patch';
import { deepFreeze } from '@optics/testing';
import { expect } from 'vitest';
import { DraftKeeper } from '../../src/form/draft/keeper.js';
import { ConflictList } from '../../src/form/save/conflict-list.js';
import { SaveClient } from '../../src/form/save/save-client.js';
import { createForm } from '../engine/support.js';

const copy = (value) => JSON.parse(JSON.stringify(value));

/** A row's `label` never changes, and so tells the test which row it is under any id. */
const FIRST = {
  revision: 1,
  title: 'first',
  sections: [
    { id: 's', questions: [1, 2].map((id) => ({ id, label: `q${id}`, a: 0, b: 0 })) },
    { id: 't', questions: [{ id: 3, label: 'q3', a: 0, b: 0 }] },
  ],
};

export const rowsOf = (survey) => survey.sections.flatMap(({ questions }) => questions);

/** All that an edit can change, by place. A row that is missing has no places. */
function factsOf(survey) {
  const facts = new Map([['title', survey.title]]);
  for (const { id, questions } of survey.sections) {
    for (const { label, a, b } of questions)
      facts.set(`${label}.section`, id).set(`${label}.a`, a).set(`${label}.b`, b);
  }
  return facts;
}

function changesBetween(before, after) {
  const [old, next] = [factsOf(before), factsOf(after)];
  return [...new Set([...old.keys(), ...next.keys()])]
    .filter((place) => old.get(place) !== next.get(place))
    .map((place) => ({ place, from: old.get(place), to: next.get(place) }));
}

function expectEachRowOnce(survey) {
  const labels = rowsOf(survey).map(({ label }) => label);
  expect(labels).toEqual([...new Set(labels)]);
}

/** `ids` is `'kept'` as the client made them, or the server's own: `'renamed'` if it says which, else `'guessed'`. */
export class Server {
  versions = [deepFreeze(FIRST)];
  lastWriters = new Map();
  #given = {};
  #nextId = 100;

  constructor(readonly ids) {}

  get survey() {
    return this.versions.at(-1);
  }

  handle({ editor, revision, body, isPatch, onStored }) {
    const isStale = revision !== this.survey.revision;
    const next = isStale ? undefined : copy(isPatch ? applyPatch(body, this.survey) : body);
    const isKnown = (id) => this.ids === 'renamed' && id in this.#given;
    if (!next || rowsOf(next).some(({ id }) => isKnown(id) && this.#has(this.#given[id])))
      return { status: 409, survey: this.survey, ids: this.#idsInUse() };

    for (const row of rowsOf(next)) {
      if (this.ids !== 'kept' && typeof row.id === 'string')
        row.id = this.#given[row.id] = isKnown(row.id) ? this.#given[row.id] : this.#nextId++;
    }
    expectEachRowOnce(next);
    for (const change of changesBetween(this.survey, next)) {
      editor.expectEntitledTo(change);
      this.lastWriters.set(change.place, editor);
    }
    this.versions.push(deepFreeze({ ...next, revision: revision + 1 }));
    onStored(revision + 1);
    return { status: 200, survey: this.survey, ids: this.#idsInUse() };
  }

  #has(id) {
    return rowsOf(this.survey).some((row) => row.id === id);
  }

  #idsInUse() {
    return this.ids === 'renamed' ? { ...this.#given } : undefined;
  }
}

/** What is on its way. The schedule picks from it in any order. */
export class Network {
  messages = [];

  send(message) {
    this.messages.push(message);
  }

  /** `fate` is `'arrives'`, `'lost'`, `'refused'`, or `'late'`: the caller gives up, and it arrives after all. */
  move(index, fate) {
    const [message] = this.messages.splice(index % this.messages.length, 1);
    if (!message) return;
    if (fate === 'arrives') message.arrive();
    else if (fate === 'refused' && message.refuse) message.refuse();
    else message.fail?.();
    if (fate === 'late') this.send({ ...message, fail: undefined, refuse: undefined });
  }
}

export class Editor {
  /** Each `place=value` that the user has written, and each that they have been shown. */
  #written = new Set();
  #seen = new Set();
  /** The edits that the server has yet to get from this user. */
  #unsaved = new Map();
  #lastStored = 1;
  #stored = new Map();
  #shown;
  #page;

  constructor(
    readonly server,
    readonly network,
    readonly isPatch,
  ) {
    this.#load(server.survey);
  }

  get form() {
    return this.#page.form;
  }

  get state() {
    return this.#page.client.getState();
  }

  get conflicts() {
    return this.#page.conflicts.get();
  }

  get hasDraft() {
    return this.#stored.size > 0;
  }

  /** Runs what the user does. */
  act(run) {
    const before = this.form.values();
    run(this.form);
    for (const { place, to } of changesBetween(before, this.form.values())) {
      this.#written.add(`${place}=${to}`);
      // To go back to the default is no edit, except against one's own save.
      const since = Math.min(this.form.model.defaults.revision, this.server.versions.length) - 1;
      const row = rowsOf(before).find(({ label }) => place.startsWith(`${label}.`));
      this.#unsaved.set(place, { value: to, since, row });
    }
    this.#shown = this.form.values();
  }

  poll() {
    const [page, survey] = [this.#page, copy(this.server.survey)];
    this.network.send({
      arrive() {
        page.options.data = survey;
        if (page.isOpen) page.client.catchUp();
      },
    });
  }

  /** A page with a draft may start from a cache that is out of date. */
  reload(age) {
    this.#page.close();
    const { versions } = this.server;
    this.#load(versions.at(this.hasDraft ? -1 - (age % versions.length) : -1));
  }

  close() {
    this.#page.close();
  }

  /** A write may replace only what its user has seen, and only with what they have entered. */
  expectEntitledTo({ place, from, to }) {
    const isOwn = this.server.lastWriters.get(place) === this;
    const hasSeen = from === undefined || isOwn || this.#seen.has(`${place}=${from}`);
    // To keep a row that someone has removed is to write all of it.
    const isKept = from === undefined && this.#seen.has(`${place}=${to}`);
    expect(hasSeen, `overwrote ${place}=${from} unseen`).toBe(true);
    expect(isKept || this.#written.has(`${place}=${to}`), `made up ${place}=${to}`).toBe(true);
  }

  check() {
    const values = this.form.values();
    if (this.server.ids !== 'renamed') expectEachRowOnce(values);
    const inConflict = this.#noteWhatIsShown(values);
    for (const { place } of changesBetween(this.#shown, values)) {
      const edit = this.#unsaved.get(place);
      this.#unsaved.delete(place);
      if (!edit || inConflict(place) || this.#isDoubled(place, values)) continue;
      if (edit.value === undefined && this.#isUnrecognisable(edit.row)) continue;
      // Someone else may have made the same edit, and another after it.
      const wasStored = this.server.versions
        .slice(edit.since)
        .some((version) => factsOf(version).get(place) === edit.value);
      const isOvertaken = wasStored && this.server.lastWriters.get(place) !== this;
      expect(isOvertaken, `lost the edit ${place}=${edit.value}`).toBe(true);
    }
    this.#shown = values;

    if (this.state.status !== 'saved') return;
    expect(values).toEqual(this.server.versions[values.revision - 1]);
    const since = this.server.versions.slice(values.revision - 1, this.#lastStored);
    expect(changesBetween(values, since.at(-1) ?? values), 'saved, with a later write').toEqual([]);
    this.#unsaved.clear();
  }

  /** The stated limit: a row whose id never came cannot be found once a colleague has moved it. */
  #isUnrecognisable({ id, label }) {
    const isMovedByOther = this.server.lastWriters.get(`${label}.section`) !== this;
    return this.server.ids === 'renamed' && typeof id === 'string' && isMovedByOther;
  }

  /** Until the server has said which id it gave, a row that a colleague has changed may show twice. */
  #isDoubled(place, values) {
    const isTwice = (survey) =>
      rowsOf(survey).filter(({ label }) => place.startsWith(`${label}.`)).length > 1;
    return isTwice(values) || isTwice(this.#shown);
  }

  #noteWhatIsShown(values) {
    const prefixes = this.conflicts.map(({ path }) => {
      const [, rowPath, field = ''] = /^(.*\d])\.?([ab])?$/.exec(path) ?? [];
      return rowPath ? `${this.form.field(rowPath).get().label}.${field}` : path;
    });
    const inConflict = (place) => prefixes.some((prefix) => place.startsWith(prefix));
    for (const [place, value] of factsOf(values)) {
      this.#seen.add(`${place}=${value}`);
      if (inConflict(place)) this.#written.add(`${place}=${value}`);
    }
    for (const [place, value] of factsOf(this.form.model.defaults))
      if (inConflict(place) || this.#isDoubled(place, values)) this.#seen.add(`${place}=${value}`);
    return inConflict;
  }

  #load(survey) {
    const form = createForm(copy(survey));
    const options = {
      auto: 100,
      data: form.values(),
      revision: ({ revision }) => revision,
      send: (save) => this.#send(page, save),
    };
    const storage = {
      getItem: (key) => this.#stored.get(key),
      setItem: (key, text) => page.isOpen && this.#stored.set(key, text),
      removeItem: (key) => page.isOpen && this.#stored.delete(key),
    };
    const client = new SaveClient(form.model, () => options);
    const keeper = new DraftKeeper(form.model, 'survey', () => ({ key: 'survey', storage }));
    const page = {
      form,
      options,
      client,
      isOpen: true,
      conflicts: new ConflictList(form.field('')),
    };
    const stops = [client.register(), client.watch(), keeper.start()];
    page.close = () => {
      stops.forEach((stop) => stop());
      page.isOpen = false;
    };
    this.#page = page;
    this.#shown ??= form.values();
  }

  async #send(page, { values, defaults, accept, refuse, rebase, rename }) {
    const edits = [...this.#unsaved];
    const request = {
      editor: this,
      revision: defaults.revision,
      isPatch: this.isPatch,
      body: copy(this.isPatch ? diff(defaults, values) : values),
      onStored: (revision) => {
        this.#lastStored = revision;
        for (const [place, edit] of edits)
          if (this.#unsaved.get(place) === edit) this.#unsaved.delete(place);
      },
    };
    const { status, survey, ids } = await new Promise((resolve, reject) => {
      const answer = (response) => page.isOpen && resolve(response);
      const fail = () => page.isOpen && reject(new Error('No answer'));
      const arrive = () => {
        const response = copy(this.server.handle(request));
        this.network.send({ arrive: () => answer(response), fail });
      };
      if (page.isOpen) this.network.send({ arrive, fail, refuse: () => answer({ status: 422 }) });
    });
    if (ids) rename(ids);
    if (status === 422) refuse({ root: 'Not now' });
    else if (status === 409) rebase(survey);
    else accept(survey);
  }
}
