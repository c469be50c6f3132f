import type { FallibleIso } from '@optics/core';
import { sameData } from '@optics/core/keys';
import type { Meta } from '../../engine/tree/meta.js';

export type Converter = FallibleIso<string, unknown>;

function spell(convert: Converter, value: unknown): string {
  const spelled = convert.tryReverseGet(value);
  return spelled.ok ? spelled.value : '';
}

/** Few converters expect an empty field, so only a spelling that reads back as empty is shown. */
function spellEmpty(convert: Converter, value: unknown): string {
  try {
    const text = spell(convert, value);
    return sameData(convert.preview(text), value) ? text : '';
  } catch {
    return '';
  }
}

/** The text of an input with a converter. What was typed stays while it is unfinished, or still means the value. */
export function convertedText(
  convert: Converter,
  value: unknown,
  { text, parseError }: Meta,
): string {
  if (text !== undefined && (parseError || sameData(convert.preview(text), value))) return text;
  if (value === undefined) return '';
  return value === null || Number.isNaN(value) ? spellEmpty(convert, value) : spell(convert, value);
}
