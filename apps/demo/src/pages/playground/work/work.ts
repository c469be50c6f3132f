// What the playground shows, and which parts of it are the visitor's own.
import { isExample, SAMPLE_DATA } from '../examples.js';

export type Part = 'code' | 'text';

export interface Work {
  readonly code: string;
  /** The data, as text. */
  readonly text: string;
  /**
   * While this is set, the code is a stranger's and must not run. It says of each part whether it
   * is still as the link brought it.
   */
  readonly unapproved?: Readonly<Record<Part, boolean>> | undefined;
  /** The data was replaced after the code was last edited. */
  readonly dataIsNewer?: boolean | undefined;
}

/** The work alone, out of an object that has more. */
export const workOf = ({ code, text, unapproved, dataIsNewer }: Work): Work => ({
  code,
  text,
  unapproved,
  dataIsNewer,
});

/** The parts that no example, sample or link could give back. */
export function ownParts({ code, text, unapproved }: Work): Part[] {
  const parts: Part[] = [];
  if (/\S/.test(code) && !isExample(code) && !unapproved?.code) parts.push('code');
  if (/\S/.test(text) && text !== SAMPLE_DATA && !unapproved?.text)
    parts.push('text');
  return parts;
}

/** Whether `holder` has all that is the visitor's own in `work`. */
export const holds = (holder: Work, work: Work): boolean =>
  ownParts(work).every((part) => holder[part] === work[part]);

/** Whether the code was written for data that has been replaced since. */
export const isForOtherData = ({ code, text, dataIsNewer }: Work): boolean =>
  isExample(code) ? text !== SAMPLE_DATA : dataIsNewer === true;
