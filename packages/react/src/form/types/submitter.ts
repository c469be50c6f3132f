/** The button that was pressed to submit a form. */
export interface Submitter {
  readonly name: string;
  readonly value: string;
}
