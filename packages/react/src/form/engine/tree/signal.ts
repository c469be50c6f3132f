import { listen, notify } from './listeners.js';
import { createRoot } from './node.js';

/** Has listeners of its own, which are told when the batch ends, as those of a node are. */
export class Signal {
  readonly #node = createRoot(null, () => undefined);

  listen(listener: () => void): () => void {
    return listen(this.#node, listener);
  }

  emit(): void {
    notify(this.#node);
  }
}
