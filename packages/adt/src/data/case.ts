// What the cases of Maybe and Either share.
import { iso, lens, optic } from '@optics/core';
import { printData } from '@optics/internal';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const show = (value: unknown): string =>
  value instanceof Case ? value.toString() : printData(value);

/** Its fields are ordinary ones, so that core's steps can copy a case and the matchers can read it. */
export abstract class Case {
  abstract readonly _type: string;

  toString(): string {
    return 'value' in this ? `${this._type}(${show(this.value)})` : this._type;
  }

  [INSPECT](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return 'value' in this ? `${this._type}(${inspect(this.value, options)})` : this._type;
  }
}

type Holder = Record<'_type' | 'value', unknown>;

/** Ends a chain with a step that selects nothing, so that `remove` cannot leave a case empty. */
const REQUIRED = /* @__PURE__ */ iso<unknown, unknown>(
  (value) => value,
  (value) => value,
);

/** The value inside the case with this tag. The caller's signature says of which type. */
export const valueIn = (tag: string): never =>
  optic<Holder>().narrow('_type', tag).prop('value').compose(REQUIRED) as never;

/** The value inside a case, where any other case counts as `fallback`, which a write then stores. */
export const valueOr = (fallback: Holder): never =>
  lens<Holder, Holder | undefined>(
    (held) => (held._type === fallback._type ? held : undefined),
    (held) => held as Holder,
  )
    .orElse(fallback)
    .prop('value')
    .compose(REQUIRED) as never;

/** With no context to say more, a fallback of `0` stands for any number. */
export type Widened<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends boolean
      ? boolean
      : T;
