// An optic with a fixed path is followed by its keys. This adds what `at`, `entry`, `defined` and
// `narrow` do beyond that, so that they mean in a form what they mean on plain data.
import type { PathRules } from '@optics/core/keys';
import { isObject } from '@optics/internal';
import type { FormModel } from '../form-model.js';
import type { WriteOptions } from '../operations/write.js';
import type { FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';
import { along, type Accessor } from './accessor.js';
import { withoutKey } from './without-key.js';

type Guards = Omit<PathRules, 'signature'>;

export class GuardedAccessor implements Accessor {
  field?: object;
  readonly #base: Accessor;
  readonly #keys: Keys;
  readonly #rules: Guards;
  readonly #target: Accessor;

  constructor(base: Accessor, keys: Keys, rules: Guards) {
    this.#base = base;
    this.#keys = keys;
    this.#rules = rules;
    this.#target = along(base, keys);
  }

  get form(): FormModel {
    return this.#base.form;
  }

  get readsNodeDirectly(): boolean {
    return this.#target.readsNodeDirectly;
  }

  get isPositional(): boolean {
    return this.#target.isPositional;
  }

  node(): FormNode {
    return this.#target.node();
  }

  /** A test may look at any part of the value that it is given. */
  watchedNode(): FormNode {
    const [test] = this.#rules.tests;
    return (test ? this.#upTo(test.depth) : this.#target).watchedNode();
  }

  path(): Keys {
    return this.#target.path();
  }

  read(): unknown {
    if (!this.#passesTests()) return undefined;
    const value = this.#target.read();
    return value === null && this.#rules.skipsNullish ? undefined : value;
  }

  readDefault(): unknown {
    if (!this.#passesTests(this.#rules.tests, (source) => source.readDefault())) return undefined;
    const value = this.#target.readDefault();
    return value === null && this.#rules.skipsNullish ? undefined : value;
  }

  exists(): boolean {
    return this.#target.exists() && this.#passesTests() && !this.#isSkipped();
  }

  write(value: unknown, options?: WriteOptions): void {
    if (!this.#takesWrite(options)) return;
    if (value === undefined && this.#rules.removesUndefined) this.#target.remove(options);
    else this.#target.write(value, options);
  }

  remove(options?: WriteOptions): void {
    if (this.#takesWrite(options)) this.#target.remove(options);
  }

  child(key: unknown): Accessor {
    const { tests } = this.#rules;
    if (tests.length === 0) return this.#target.child(key);
    const rules = { tests, skipsAbsent: false, skipsNullish: false, removesUndefined: false };
    return new GuardedAccessor(this.#base, [...this.#keys, key], rules);
  }

  inForm(other: FormModel): Accessor {
    return new GuardedAccessor(this.#base.inForm(other), this.#keys, this.#rules);
  }

  #upTo(depth: number): Accessor {
    return along(this.#base, this.#keys.slice(0, depth));
  }

  /**
   * What the user enters must land, also where `at` or `defined` finds nothing, or where a guard refuses
   * the value that the input has left there. Only a parent of another type keeps it out.
   */
  #takesWrite(options: WriteOptions | undefined): boolean {
    if (!options?.inputNode && !options?.isFromSetter)
      return this.#passesTests() && !this.#isSkipped();
    return this.#passesTests(this.#rules.tests.filter(({ depth }) => depth < this.#keys.length));
  }

  /** A parent that is missing is not tested: a form creates it. */
  #passesTests(
    tests = this.#rules.tests,
    read = (source: Accessor): unknown => source.read(),
  ): boolean {
    return tests.every(({ depth, passes }) => {
      const value = read(this.#upTo(depth));
      return (value == null && depth < this.#keys.length) || passes(value);
    });
  }

  /** Whether the parent is there, and `at` or `defined` finds nothing in it. */
  #isSkipped(): boolean {
    const { skipsAbsent, skipsNullish } = this.#rules;
    if ((!skipsAbsent && !skipsNullish) || this.#target.read() != null) return false;
    if (this.#keys.length === 0) return true;
    const parent = this.#upTo(this.#keys.length - 1).read();
    return isObject(parent) && (skipsNullish || withoutKey(parent, this.#keys.at(-1)) === parent);
  }
}
