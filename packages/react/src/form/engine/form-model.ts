// The state of one form. The functions of `operations/` alone change it.
import { waiting, withError } from './notes/notebook.js';
import type { Settings } from './settings.js';
import type { Check, Context } from './validation/context.js';
import { isSchemaRunningFor } from './validation/schema.js';
import type { History } from './values/history.js';
import type { Applied } from './values/patch.js';
import { readKey } from './values/paths.js';
import { PlaceNode, type Place } from './values/place.js';
import type { Sending } from './values/sending.js';

export interface ModelState extends Context, History {
  /** The checks of fields that went during the submit. They count until it ends, or a value changes. */
  readonly heldOver: Check[];
  defaults: unknown;
  /** It grows whenever a value changes. */
  writes: number;
  /** It grows whenever the form starts afresh. */
  resets: number;
  errorStampAtReset: number;
  /** For what keeps an account of the values, and must hear of each patch before any listener does. */
  onPatch?: (applied: Applied) => void;

  /** Once the form has mounted: a twin as it first rendered, for the parts that hydrate later. */
  twin?: Model;

  /** What has been sent and not answered, oldest first. A refetch may hold what became of it. */
  unanswered: readonly Sending[];
  /** The names of the fields that the server adds to rows by itself. */
  readonly stamps: Set<string>;
  /** How many saves have begun, and which of them was accepted last. */
  saves: number;
  lastAcceptedSave: number;

  isInSubmit?: boolean;
  /** How many submits have ended since the last reset. */
  submits: number;
  /** The last submit got through its handler. */
  wasSent?: boolean;
  /** `setErrors` has been given errors since the last submit began. */
  wasGivenErrors?: boolean;

  /** The option `errors` as it last was, and what was made of it. */
  lastAnswer?: unknown;
  serverErrors?: ReadonlyMap<Place, unknown>;
  /** Something has been sent, so the next errors are news even if they equal the last. */
  expectsAnswer?: boolean;
}

export type Model = Readonly<ModelState>;

export const createModel = (defaults: unknown, settings: () => Settings): Model => ({
  root: new PlaceNode(defaults),
  settings,
  defaults,
  past: [],
  future: [],
  lastCause: 'reset',
  isUsed: false,
  pending: new Map(),
  waiters: [],
  blocking: 0,
  dependents: new Set(),
  links: new Set(),
  owed: new Map(),
  heldOver: [],
  writes: 0,
  resets: 0,
  errorStampAtReset: 0,
  unanswered: [],
  stamps: new Set(),
  saves: 0,
  lastAcceptedSave: 0,
  submits: 0,
});

/** A row has the default of the row in its position. */
export const defaultAt = (model: Model, place: Place): unknown =>
  place.parent ? readKey(defaultAt(model, place.parent), place.ownKey) : model.defaults;

export const hasErrors = (model: Model): boolean => withError.hasAny(model.root);

export const isValidatingAt = (model: Model, place: Place): boolean =>
  waiting.hasAny(place) || isSchemaRunningFor(model, place);
