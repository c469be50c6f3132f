// All that one `useSave` does, as functions for its effects.
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { FormModel } from '../engine/form-model.js';
import type { DataSource } from '../engine/state/saves.js';
import type { SaveState } from '../types/save.js';
import { Autosave } from './autosave.js';
import { applyPolicy, revisionOf } from './inbox.js';
import { saverOf, type Saver } from './saver.js';
import type { Settings } from './settings.js';

export class SaveClient implements DataSource {
  readonly #form: FormModel;
  readonly #settings: Settings;
  readonly #saver: Saver;
  readonly #autosave: Autosave;
  readonly #keep = keepWhileAlike();
  readonly #served: SaveState;

  constructor(form: FormModel, settings: Settings) {
    this.#form = form;
    this.#settings = settings;
    this.#saver = saverOf(form);
    this.#autosave = new Autosave(form, settings);
    const save = (given?: unknown): Promise<boolean> => this.#saver.save(settings, given);
    this.#served = this.#keep({ save, status: 'saved', error: undefined });
  }

  get load(): DataSource['load'] {
    const options = this.#settings();
    if (options.data != null) return 'done';
    return 'data' in options ? 'pending' : 'none';
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#saver.subscribe(listener);

  readonly getState = (): SaveState => {
    const { status, progress } = this.#saver;
    return this.#keep({ save: this.#served.save, status, error: progress.error });
  };

  readonly getServedState = (): SaveState => this.#served;

  readonly leave = (): void => this.#autosave.flush();

  /** It tells no listener, and neither does the function that it gives. */
  register(): () => void {
    const { saves } = this.#form;
    if (this.load !== 'none' || !saves.dataSource) saves.dataSource = this;
    return () => {
      if (saves.dataSource === this) saves.dataSource = undefined;
      this.#autosave.noteValidators();
    };
  }

  catchUp(): void {
    this.#saver.receive(this.#settings().data, this.#settings);
    applyPolicy(this.#form, this.#settings);
  }

  revisionOf(data: unknown): number | undefined {
    return revisionOf(data, this.#settings);
  }

  /** Saves by itself, and settles the conflicts of a draft or of `keepEdits`, as the options say. */
  watch(): () => void {
    const stops = [
      this.#form.conflicts.changes.listen(() => applyPolicy(this.#form, this.#settings)),
      this.#autosave.start(),
    ];
    return () => stops.forEach((stop) => stop());
  }
}
