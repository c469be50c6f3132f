import type { Notebook } from '../notes/notebook.js';
import type { Notifier } from '../notes/notifier.js';
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import type { Tasks } from './tasks.js';

/** The parts of a form that validation works with. */
export interface Context {
  readonly root: Place;
  readonly notes: Notebook;
  readonly notifier: Notifier;
  readonly tasks: Tasks;
  readonly settings: () => Settings;
}
