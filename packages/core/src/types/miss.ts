/** Why a built-in prism has no focus: plain data that says which step found nothing. */
export interface Miss {
  readonly _type: 'Miss';
  /** The whole path, as text. */
  readonly path: string;
  /** The step that found nothing, as text. */
  readonly step: string;
  /** That step's index, from 0. */
  readonly index: number;
}
