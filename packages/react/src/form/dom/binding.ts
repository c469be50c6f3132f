// The tie between a place and its inputs. Props cannot tell what kind of input they are spread on,
// so that is learnt from the element.
import { isObject } from '@optics/internal';
import { cached } from '../../cached.js';
import type { Model } from '../engine/model.js';
import type { Place } from '../engine/place.js';
import { DATE_PARTS, dateToText } from './dates.js';
import { surviveReset } from './form-reset.js';

type Input = Partial<HTMLInputElement>;

const bindings = new WeakMap<Place, Binding>();
/** An element may be handed to another place, when a list that is keyed by index moves. */
const owners = new WeakMap<object, Binding>();

const isEmpty = (value: unknown): boolean =>
  value == null || (Array.isArray(value) && value.length === 0);

/** What React cannot control without knowing each input's own `value`. */
function showChoice(input: Input, value: unknown): void {
  if (input.type === 'file' && isEmpty(value) && input.files?.length) input.value = '';
  if (input.type === 'radio' && !isObject(value))
    input.checked = [value ?? []]
      .flat()
      .map(String)
      .includes(input.value ?? '');
  if (input.type === 'checkbox')
    input.checked = Array.isArray(value) ? value.map(String).includes(input.value ?? '') : !!value;
}

class Binding {
  /** The last real value, which says what type the field holds once it is empty. */
  sample: unknown;
  #all = new Set<Input>();
  #dateType = 'date';
  #isFlag: boolean | undefined;

  constructor(
    private readonly model: Model,
    private readonly place: Place,
  ) {}

  get elements(): Input[] {
    return [...this.#all].filter(
      (element) => owners.get(element) === this && element.isConnected !== false,
    );
  }

  readonly #show = (): void => {
    const value = this.place.valueIn(this.model.values);
    for (const input of this.elements) showChoice(input, value);
  };

  /** React does not say which element it detaches, so those that have gone are dropped later. */
  readonly ref = (element: object | null): void => {
    // A component's handle has no `isConnected` to tell that it has gone.
    if (!element) {
      this.#all = new Set(this.elements.filter((input) => input.isConnected));
      return;
    }
    const input = element as Input;
    owners.set(input, this);
    this.#all = new Set([...this.elements, input]);
    surviveReset(input);
    const { type = '' } = input;
    if (type === 'file') {
      // React would clear the chosen file for differing from the empty `value` in its props.
      const set = (text: string): unknown =>
        Reflect.set(HTMLInputElement.prototype, 'value', text, input);
      Object.defineProperty(input, 'value', { configurable: true, get: () => '', set });
    }
    if (type === 'file' || type === 'radio' || type === 'checkbox') {
      this.place.listeners.add(this.#show);
      this.#show();
    }
    if (DATE_PARTS[type] && type !== this.#dateType) {
      this.#dateType = type;
      this.model.changed(this.place);
    }
  };

  /** The `value` prop that shows a value, and the `checked` prop if the field began as a boolean. */
  shown(value: unknown): readonly [value: unknown, checked: boolean | undefined] {
    if (!isEmpty(value)) this.sample = value;
    // React warns of an input that gains or loses `checked`.
    this.#isFlag ??= typeof value === 'boolean';
    const checked = this.#isFlag ? !!value : undefined;
    if (value instanceof Date) return [dateToText(value, this.#dateType), checked];
    // An array is for a multi-select. A list of files is not.
    if (Array.isArray(value)) return [value.some(isObject) ? '' : value, checked];
    return [
      value == null || isObject(value) || Number.isNaN(value)
        ? ''
        : typeof value === 'boolean'
          ? String(value)
          : value,
      checked,
    ];
  }
}

export const bindingOf = (model: Model, place: Place): Binding =>
  cached(bindings, place, () => new Binding(model, place));

/** Focuses the input that comes first on the page, among those at or below the places, if any. */
export function focusFirst(places: readonly Place[]): boolean {
  const elements = places
    .flatMap((place) => place.subtree)
    .flatMap((place) => bindings.get(place)?.elements ?? []);
  const precedes = (a: Input, b: Input): boolean =>
    !!(a.nodeType && b.nodeType && (a as Node).compareDocumentPosition(b as Node) & 4);
  const chosen = elements
    .filter((element) => !element.disabled)
    .reduce<Input | undefined>(
      (first, element) => (!first || precedes(element, first) ? element : first),
      undefined,
    );
  chosen?.focus?.();
  return !!chosen;
}
