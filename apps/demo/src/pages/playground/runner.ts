import { err, type Result } from '@optics/core';
import type { Key, NodePath } from './data/path-to.js';
import { TIME_LIMIT_MS } from './limits.js';
import type {
  Answer,
  FoldsByTree,
  Outcome,
  Request,
  ResultForm,
  TreeName,
} from './protocol.js';
// Most runs start a new worker. Inlined, it needs no network for that.
import CodeWorker from './worker/main.ts?worker&inline';

const STOPPED = `Stopped after ${TIME_LIMIT_MS / 1000} seconds. Does the code loop for ever?`;

/** A new worker ends the timers of earlier code. With more characters of data, that costs too much. */
const SLOW_TO_LOAD = 500_000;

/** Owns the worker. One that is busy or stuck cannot be interrupted, so it is replaced. */
export class Runner {
  readonly #publish: (outcome: Outcome) => void;
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  #worker: Worker | undefined;
  #unanswered = 0;
  #text: string | undefined;
  #folds: FoldsByTree | undefined;
  #loaded: Outcome = {};
  #shown: Outcome = {};

  constructor(publish: (outcome: Outcome) => void) {
    this.#publish = publish;
  }

  /** With no code, it only shows the data. */
  async run(code: string | undefined, text: string): Promise<void> {
    const isIdleWithData = this.#unanswered === 0 && text === this.#text;
    const reusable =
      code !== undefined && isIdleWithData && text.length > SLOW_TO_LOAD;
    if (!reusable) await this.#load(text);
    const runs = code !== undefined && !this.#loaded.dataProblem;
    const ran = runs ? await this.#askInTime(['run', code]) : {};
    if (ran) this.#show({ ...this.#loaded, ...ran });
  }

  async toggle(tree: TreeName, id: number): Promise<void> {
    // The id is of rows that a run under way is about to replace.
    if (this.#unanswered > 0) return;
    const toggled = await this.#askInTime(['toggle', tree, id]);
    this.#folds = toggled?.folds ?? this.#folds;
    if (toggled) this.#show({ ...this.#shown, ...toggled });
  }

  /** The path of a node that the visitor chose. The tree then stays as it is under their pointer. */
  async choose(keys: readonly Key[]): Promise<NodePath | undefined> {
    const held = await this.#askInTime(['holdOpen']);
    this.#folds = held?.folds ?? this.#folds;
    return this.#askInTime(['pathTo', keys]);
  }

  async print(form: ResultForm, limit = Infinity): Promise<Result<string, string>> {
    return (await this.#askInTime(['print', form, limit])) ?? err(STOPPED);
  }

  /** Requests under way are never answered, so an outdated run publishes nothing. */
  stop(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
    this.#worker?.terminate();
    this.#worker = this.#text = undefined;
    this.#unanswered = 0;
  }

  #show(outcome: Outcome): void {
    this.#shown = outcome;
    this.#publish(outcome);
  }

  async #load(text: string): Promise<void> {
    this.stop();
    const worker = new CodeWorker();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const message = event.message || 'The worker could not start. Reload the page.';
      this.#show({ ...this.#shown, codeProblem: { message } });
    });
    this.#worker = worker;
    this.#text = text;
    this.#loaded = await this.#ask(['load', text, this.#folds]);
  }

  #ask<Asked extends Request>(request: Asked): Promise<Answer<Asked[0]>> {
    const worker = this.#worker;
    const { port1, port2 } = new MessageChannel();
    this.#unanswered++;
    worker?.postMessage(request, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Answer<Asked[0]>>) => {
        port1.close();
        if (worker !== this.#worker) return;
        this.#unanswered--;
        resolve(data);
      };
    });
  }

  /** For requests that the user's code can hold up. Past the limit, it says so and gives `undefined`. */
  #askInTime<Asked extends Request>(
    request: Asked,
  ): Promise<Answer<Asked[0]> | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        void this.#load(this.#text ?? '').then(() => {
          this.#show({ ...this.#loaded, codeProblem: { message: STOPPED } });
          resolve(undefined);
        });
      }, TIME_LIMIT_MS);
      this.#timers.add(timer);
      void this.#ask(request).then((answer) => {
        clearTimeout(timer);
        this.#timers.delete(timer);
        resolve(answer);
      });
    });
  }
}
