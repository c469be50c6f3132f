/** Props to spread on a native `input`, `select` or `textarea`. */
export interface InputProps {
  readonly name: string;
  readonly value: string | number | readonly string[];
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** Takes a change event, or the value itself. */
  readonly onChange: (eventOrValue: unknown) => void;
  readonly onBlur: (event?: unknown) => void;
  readonly ref: (element: object | null) => void;
  readonly 'aria-invalid'?: true;
  readonly 'aria-describedby'?: string;
}
