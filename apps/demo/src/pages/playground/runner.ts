import { TIME_LIMIT_MS } from './limits.js';
import type { Outcome, Request, TreeName } from './protocol.js';

/** Owns the worker. One that is busy or stuck cannot be interrupted, so it is replaced. */
export class Runner {
  readonly #publish: (outcome: Outcome) => void;
  #worker: Worker | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #busy = false;
  #text: string | undefined;
  #loaded: Outcome = {};
  #shown: Outcome = {};

  constructor(publish: (outcome: Outcome) => void) {
    this.#publish = publish;
  }

  async run(code: string, text: string): Promise<void> {
    if (this.#busy || text !== this.#text) await this.#load(text);
    const ran = this.#loaded.dataProblem ? {} : await this.#askInTime(['run', code]);
    this.#show({ ...this.#loaded, ...ran });
  }

  async toggle(tree: TreeName, id: number): Promise<void> {
    if (this.#busy) return;
    const toggled = await this.#askInTime(['toggle', tree, id]);
    this.#show({ ...this.#shown, ...toggled });
  }

  /** Requests under way are never answered, so an outdated run publishes nothing. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = this.#text = undefined;
  }

  #show(outcome: Outcome): void {
    this.#publish((this.#shown = outcome));
  }

  async #load(text: string): Promise<void> {
    this.stop();
    const worker = new Worker(new URL('./worker/main.ts', import.meta.url), {
      type: 'module',
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const message = event.message || 'The worker could not start. Reload the page.';
      this.#show({ ...this.#shown, codeProblem: { message } });
    });
    this.#worker = worker;
    this.#text = text;
    this.#loaded = await this.#ask(['load', text]);
  }

  #ask(request: Request): Promise<Outcome> {
    const worker = this.#worker;
    const { port1, port2 } = new MessageChannel();
    this.#busy = true;
    worker?.postMessage(request, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Outcome>) => {
        port1.close();
        if (worker !== this.#worker) return;
        clearTimeout(this.#timer);
        this.#busy = false;
        resolve(data);
      };
    });
  }

  #askInTime(request: Request): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#timer = setTimeout(() => {
        const message = `Stopped after ${TIME_LIMIT_MS / 1000} seconds. Does the code loop for ever?`;
        void this.#load(this.#text ?? '').then(() =>
          resolve({ ...this.#loaded, result: undefined, codeProblem: { message } }),
        );
      }, TIME_LIMIT_MS);
      void this.#ask(request).then(resolve);
    });
  }
}
