/**
 * Props to spread on a native `input`, `select` or `textarea`.
 *
 * - A field that began as `null` or missing is so again when the user empties its input, and the
 *   empty parents that typing created go too. A key stays if `setValue` added it, or if a save has
 *   sent it.
 * - Where the browser cannot parse the text, such as `12-` or half a date, the field is empty, except on a
 *   store or with `whenEmpty`, where it keeps its value. It
 *   shows an error in the browser's words when it is validated or left. A write, an undo or
 *   `reset()` clears the text.
 * - A group of checkboxes that ends up with the default choices, in any order, gets its default
 *   array back.
 * - A time shows seconds if the input's `step` allows them.
 * - New data leaves the caret where it was. While an input method is composing, the input keeps its
 *   own text, and the next key makes that the field's value again.
 * - An imitation of an event, `{ target: { name, value } }`, counts as one if its `name` is the
 *   field's, or if the field holds text, a number or a boolean. Any other object with a `target` is
 *   stored as the value, and so is every such object when the field's own value has a `target`.
 */
export interface InputProps {
  readonly name: string;
  readonly value: string | number | readonly string[];
  readonly checked?: boolean;
  // With `readonly`, no interface could extend both this and props that have their own `disabled`.
  disabled?: boolean;
  /** Takes a change event, or the value itself. */
  readonly onChange: (eventOrValue: unknown) => void;
  readonly onBlur: (event?: unknown) => void;
  readonly ref: (element: object | null) => void;
  readonly 'aria-invalid'?: true;
  readonly 'aria-describedby'?: string;
}
