import { DATE_PARTS, textToDate } from './dates.js';

/** Inputs give text. A choice among numbers or booleans goes back to what the field holds. */
function choice(text: string, like: unknown): unknown {
  if (typeof like === 'number') return text === '' ? null : Number.isNaN(+text) ? text : +text;
  return typeof like === 'boolean' && (text === 'true' || text === 'false')
    ? text === 'true'
    : text;
}

/** The value that an input stands for. `sample` is the last real value that the field held. */
export function readInput(element: EventTarget | null, current: unknown, sample: unknown): unknown {
  const {
    type = '',
    value,
    checked,
    files,
    multiple,
  } = element as Partial<HTMLInputElement> & { value: string };
  const member = (text: string): unknown => choice(text, (sample as unknown[] | undefined)?.[0]);

  if (type === 'number' || type === 'range') return value === '' ? null : Number(value);
  if (type === 'file') return multiple ? [...(files ?? [])] : (files?.[0] ?? null);
  if (type === 'radio' || type === 'select-one') return choice(value, sample);
  if (type === 'select-multiple') {
    return [...(element as HTMLSelectElement).options]
      .filter((option) => option.selected)
      .map((option) => member(option.value));
  }
  if (type === 'checkbox') {
    if (!Array.isArray(current)) return checked;
    const others = (current as unknown[]).filter((item) => String(item) !== value);
    return checked ? [...others, member(value)] : others;
  }
  if (DATE_PARTS[type] && sample instanceof Date) return textToDate(value, type, sample);
  return value;
}

/** Whether changes to this input come a character at a time. */
export const isTyped = (element: EventTarget | null): boolean =>
  !/^(checkbox|radio|file|select)/.test((element as Partial<HTMLInputElement>).type ?? '');
