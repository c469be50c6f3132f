import { cached } from '../../cached.js';
import type { Access } from '../engine/fields/access.js';
import type { Model } from '../engine/model.js';
import type { Place } from '../engine/values/place.js';
import { replayEdit, takeEarlyEdit, wouldUndoEarlyEdit } from './early-edits.js';
import { inputsIn, isElement } from './elements.js';
import { changeFrom, heldBadText, objectToText } from './handlers.js';
import type { Converter } from './inputs/converted.js';
import { heldBy, learnDateFormat } from './inputs/traits.js';
import { DATE, hasBadText, TEXT, typeOf, type Input } from './inputs/types.js';

/** An element may be handed to another place, when a list that is keyed by index moves. */
const owners = new WeakMap<object, Binding>();
const mounted = new WeakMap<Model, Set<Binding>>();

export const ownerOf = (element: object): Binding | undefined => owners.get(element);

/** The bindings of a form that have an element, in the order in which they got it. */
export const bindingsOf = (model: Model): Binding[] => [...(mounted.get(model) ?? [])];

export interface BindingOptions {
  /** The element is a UI kit's, which reads and shows values by itself. */
  readonly isControl?: boolean;
  readonly converter?: () => Converter | undefined;
}

/** The tie between a field and the elements that one `ref` is given. */
export class Binding {
  readonly #options: BindingOptions;
  readonly #targets = new Set<object>();
  readonly #inputs = new Set<Input>();
  /** React does not say which element it detaches, so those that have gone are skipped until all have. */
  #attached = 0;
  #releases: (() => void)[] = [];
  #isFollowing = false;

  constructor(
    readonly field: Access,
    readonly place: Place,
    options: BindingOptions = {},
  ) {
    this.#options = options;
  }

  /** What `ref` was given. */
  get targets(): object[] {
    return [...this.#targets].filter((target) => this.#holds(target));
  }

  /** The native inputs among them, or inside them. */
  get inputs(): Input[] {
    return [...this.#inputs].filter((input) => this.#holds(input));
  }

  attach(target: object): void {
    const { model } = this.field;
    if (this.#attached++ === 0) {
      cached(mounted, model, () => new Set()).add(this);
      this.#releases.push(model.addDisplay(this.place));
    }
    this.#targets.add(target);
    owners.set(target, this);
    for (const input of inputsIn(target)) {
      // An input in a wrapper may have a `ref` of its own.
      if (input === target || !owners.get(input)?.inputs.includes(input)) this.#adopt(input);
    }
  }

  detach(): void {
    if (this.#attached === 0) return;
    if (--this.#attached > 0) {
      // A handle has no `isConnected` to tell that it has gone.
      if (this.#targets.size > this.#inputs.size)
        for (const target of this.#targets) if (!isElement(target)) this.#targets.delete(target);
      return;
    }
    mounted.get(this.field.model)?.delete(this);
    this.#targets.clear();
    this.#inputs.clear();
    this.#isFollowing = false;
    for (const release of this.#releases.splice(0)) release();
  }

  /** React reports no change while an input's value stays empty, as from nothing to `-`. */
  noticeBadText(input: Input): void {
    if (this.#options.isControl || input.value !== '') return;
    if (hasBadText(input) !== heldBadText.has(input))
      changeFrom(this.field, input, this.#options.converter?.());
  }

  /** For when typing is over. */
  objectToBadText(): void {
    for (const input of this.#isFollowing ? this.inputs : []) {
      this.noticeBadText(input);
      if (heldBadText.has(input)) objectToText(this.field, input);
    }
  }

  /** Brings the inputs in line with the field, where React's props cannot. */
  readonly show = (): void => {
    if (!this.#isFollowing) return;
    const { current } = heldBy(this.field);
    const { text } = this.field.model.notes.of(this.place);
    for (const input of this.inputs) {
      typeOf(input).show?.(input, current);
      if (text === undefined && heldBadText.delete(input)) input.value = '';
    }
  };

  #holds(target: object): boolean {
    return owners.get(target) === this && (!isElement(target) || target.isConnected);
  }

  #adopt(input: Input): void {
    const { model } = this.field;
    this.#inputs.add(input);
    owners.set(input, this);
    const type = typeOf(input);
    const needsHelp = type !== TEXT && !this.#options.isControl;
    if (needsHelp) this.#follow(input);

    if (takeEarlyEdit(input)) {
      const { version } = model;
      // Such text cannot be read, and so cannot be sent again.
      if (hasBadText(input)) this.noticeBadText(input);
      else replayEdit(input, () => model.version !== version);
    }
    if (!needsHelp) return;
    const { current } = heldBy(this.field);
    if (!wouldUndoEarlyEdit(input, current)) type.show?.(input, current);
  }

  #follow(input: Input): void {
    const { model } = this.field;
    if (!this.#isFollowing) this.#releases.push(model.subscribe(this.field.watched(), this.show));
    this.#isFollowing = true;
    if (typeOf(input).typing)
      this.#releases.push(model.addCheck({ place: this.place, kind: 'parse' }));
    if (typeOf(input) === DATE && learnDateFormat(this.place, input)) model.refresh(this.place);
  }
}
