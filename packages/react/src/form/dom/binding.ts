import type { Accessor } from '../engine/accessors/accessor.js';
import { addDisplay, addTextHolder, requestRender } from '../engine/operations/mounting.js';
import { setComposedText } from '../engine/operations/text.js';
import { dropText } from '../engine/operations/write.js';
import { listen } from '../engine/tree/listeners.js';
import type { FormNode } from '../engine/tree/node.js';
import type { TextHolder } from '../engine/tree/meta.js';
import { changeFrom, heldBadText, rejectBadText, type InputOptions } from './change.js';
import { replayEdit, takeEarlyEdit, wouldUndoEarlyEdit } from './early-edits.js';
import { inputsIn, isNode, type Input } from './elements.js';
import { isNamedFor } from './events.js';
import type { Converter } from './inputs/converted.js';
import { showsTime } from './inputs/dates.js';
import { heldBy, learnDateFormat } from './inputs/hints.js';
import { hasTimeInput, noteTimeInput, onTimeInput } from './inputs/time-inputs.js';
import { DATE, hasBadText, TEXT, typeOf } from './inputs/types.js';
import { notePassword } from './passwords.js';

export interface BindingOptions {
  /** A control belongs to a UI kit, which reads and shows values by itself. */
  readonly isControl?: boolean;
  readonly inputOptions?: () => InputOptions;
  /** Stands for the component, as long as it is mounted. Registered inputs have only their node. */
  readonly viewer?: object;
}

/** An element may be handed to another node, when a list that is keyed by index moves. */
const bindingsByElement = new WeakMap<object, Binding>();

export const bindingOf = (element: object): Binding | undefined => bindingsByElement.get(element);

/** The tie between a field and the elements that one `ref` is given. */
export class Binding implements TextHolder {
  readonly field: Accessor;
  readonly node: FormNode;
  readonly #options: BindingOptions;
  readonly #given = new Set<object>();
  /** React does not say which element it detaches, so those that have gone are skipped until all have. */
  #attached = 0;
  readonly #cleanups: (() => void)[] = [];
  /** It is set while the inputs need more of the field than React's props can show. */
  #stopFollowing: (() => void) | undefined;
  /** Its inputs whose text the browser parses. */
  #parsedInputs: Input[] = [];
  #stopHoldingText: (() => void) | undefined;

  constructor(field: Accessor, node: FormNode, options: BindingOptions = {}) {
    this.field = field;
    this.node = node;
    this.#options = options;
  }

  get isAttached(): boolean {
    return this.#attached > 0;
  }

  get converter(): Converter | undefined {
    return this.#options.inputOptions?.().convert;
  }

  /** The elements and handles that `ref` was given, and that the binding still holds. */
  get targets(): object[] {
    return [...this.#given].filter((target) => this.#holds(target));
  }

  /** The native inputs among its targets, or inside them. */
  get inputs(): Input[] {
    return this.targets.flatMap(inputsIn).filter((input) => this.#holds(input));
  }

  /** `Activity` detaches the ref of an input that it hides, but leaves the input and its text in the page. */
  holdsText(): boolean {
    return this.isAttached || this.#parsedInputs.some((input) => this.#holds(input));
  }

  attach(target: object): void {
    const { form } = this.field;
    if (this.#attached++ === 0) this.#parsedInputs = [];
    // A hook says for itself that it shows errors.
    if (!this.#options.viewer) this.#cleanups.push(addDisplay(form, this.node));
    this.#given.add(target);
    bindingsByElement.set(target, this);
    for (const input of inputsIn(target)) {
      notePassword(this.field, input);
      if (input === target || this.#isUnclaimedOwn(input)) this.#adopt(input);
    }
  }

  detach(): void {
    if (this.#attached === 0 || --this.#attached > 0) return;
    const targets = [...this.#given];
    this.#given.clear();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    // Whether the input has left the page is known only when React has ended its commit.
    if (this.#stopHoldingText ?? this.node.meta.composedText !== undefined)
      queueMicrotask(() => this.#letGo(targets));
  }

  /** Brings the inputs in line with the field, where React's props cannot. */
  show(): void {
    if (!this.#stopFollowing) return;
    const { current } = heldBy(this.field);
    for (const input of this.inputs) {
      typeOf(input).show?.(input, current);
      if (this.node.meta.text === undefined && heldBadText.delete(input)) input.value = '';
    }
  }

  /** Looks for text that the browser cannot parse. Once typing `isOver`, that is an error. */
  checkText(input: Input, isOver = false): void {
    if (this.#options.isControl || input.value !== '') return;
    // React reports no change while the value stays empty, as from nothing to `-`.
    if (hasBadText(input) !== heldBadText.has(input))
      changeFrom(this.field, input, this.#options.inputOptions?.());
    if (isOver && hasBadText(input)) rejectBadText(this.field, input);
  }

  /** For an input that the user has left. */
  noteBlur(input: Input): void {
    this.checkText(input, true);
    // The browser never gives bad text out, so an input that is mounted again is empty, beside the
    // error for that text. The user has now seen that, and left it so.
    const isLeftEmpty = this.#parsedInputs.includes(input) && !input.value && !hasBadText(input);
    if (isLeftEmpty && !this.converter) dropText(this.node);
    setComposedText(this.node, undefined);
  }

  #holds(target: object): boolean {
    return bindingOf(target) === this && (!isNode(target) || target.isConnected);
  }

  /** A wrapper may hold other inputs, and the field's own may have a `ref` too. */
  #isUnclaimedOwn(input: Input): boolean {
    return isNamedFor(input, this.field) && !bindingOf(input)?.inputs.includes(input);
  }

  #letGo(formerTargets: readonly object[]): void {
    if (this.isAttached) return;
    // A field that is made anew by each render hands its inputs on to its next binding.
    const isHandedOn = formerTargets
      .map(bindingOf)
      .some((next) => next?.node === this.node && next.isAttached);
    if (!isHandedOn) setComposedText(this.node, undefined);
    if (this.node.meta.text !== undefined && this.holdsText()) return;
    this.#stopHoldingText?.();
    this.#stopHoldingText = undefined;
    // If the field's component has stayed, its effect drops the text.
    if (this.node.meta.text !== undefined && !isHandedOn) requestRender(this.node);
  }

  #followDateFormat(input: Input): void {
    const { field, node } = this;
    const learn = (): void => {
      if (showsTime(input) || hasTimeInput(field)) noteTimeInput(field);
      if (learnDateFormat(this.#options.viewer ?? node, field, input)) requestRender(node);
    };
    if (!showsTime(input)) this.#cleanups.push(onTimeInput(field, learn));
    learn();
  }

  #adopt(input: Input): void {
    const { field, node } = this;
    bindingsByElement.set(input, this);
    const type = this.#options.isControl ? TEXT : typeOf(input);
    if (type !== TEXT) this.#stopFollowing ??= listen(field.watchedNode(), () => this.show());
    if (type.isParsed) {
      this.#parsedInputs.push(input);
      this.#stopHoldingText ??= addTextHolder(node, this);
    }
    // Inputs that share their props cannot each have a format.
    if (type === DATE && this.#attached === 1) this.#followDateFormat(input);

    if (takeEarlyEdit(input)) {
      // Bad text cannot be read, and so cannot be sent again.
      if (hasBadText(input)) this.checkText(input);
      else replayEdit(input, field.form);
    }
    if (type === TEXT) return;
    const { current } = heldBy(field);
    if (!wouldUndoEarlyEdit(input, current)) type.show?.(input, current);
  }
}
