/**
 * Stands in for something that cannot be used, so that the compiler's error carries the reason.
 * No value has this type.
 */
export interface Invalid<Reason extends string> {
  readonly '~invalid': Reason;
}
