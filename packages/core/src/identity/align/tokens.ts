// Signs that two elements stand for one another. A wrong guess only makes the patch longer, since
// elements that are paired are still compared.
import { isJsonArray, isJsonObject } from '../../json/values.js';
import { isDate } from '../../model/built-ins.js';

export type TokenOf = (element: unknown) => unknown;

const MAX_SAMPLED_VALUES = 32;
const MAX_SAMPLED_TEXT = 100;

/** Text made of a value's first few leaves, nearest first. */
export function sampleOf(element: unknown): string {
  const waiting = [element];
  let sample = '';
  for (const value of waiting) {
    const children = isJsonObject(value) ? Object.values(value) : value;
    if (isJsonArray(children)) {
      waiting.push(...children.slice(0, MAX_SAMPLED_VALUES - waiting.length));
      sample += `${children.length}[`;
    } else if (isDate(value)) {
      sample += `${value.getTime()},`;
    } else if (typeof value === 'string') {
      sample += `${value.slice(0, MAX_SAMPLED_TEXT)},`;
    } else if (typeof value === 'number' || typeof value === 'boolean') {
      sample += `${value},`;
    }
  }
  return sample;
}

/** What an element is known by, from the surest sign to the last resort: itself, its `id`, its content. */
export const TOKENS: readonly TokenOf[] = [
  (element) => element,
  (element) => (isJsonObject(element) ? element.id : undefined),
  sampleOf,
];
