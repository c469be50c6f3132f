// What the playground saves. A change here needs a new VERSION and a `migrate`.
import { err, fallibleIso, ok, type Result } from '@optics/core';
import { z } from 'zod/mini';
import { MAX_SAVED_LENGTH } from '../limits.js';
import { workOf, type Work } from './work.js';

export const VERSION = 1;

const SavedWork = z.object({
  code: z.string(),
  /** It is `null` for data that was too large. */
  text: z.nullable(z.string()),
  unapproved: z.optional(z.object({ code: z.boolean(), text: z.boolean() })),
  dataIsNewer: z.optional(z.boolean()),
});
export type SavedWork = z.infer<typeof SavedWork>;

export const isTooLarge = (text: string): boolean => text.length > MAX_SAVED_LENGTH;

export const toSaved = (work: Work): SavedWork => ({
  ...workOf(work),
  text: isTooLarge(work.text) ? null : work.text,
});

export const fromSaved = (saved: SavedWork): Work =>
  workOf({ ...saved, text: saved.text ?? '' });

/** What one tab shows, for its next load. */
export const SavedTab = z.nullable(
  z.object({
    work: SavedWork,
    beforeLink: z.optional(SavedWork),
    link: z.optional(z.string()),
  }),
);
export type SavedTab = z.infer<typeof SavedTab>;

export interface SavedEntry extends SavedWork {
  readonly id: string;
  readonly changedAt: number;
}

const LATEST_DATE = 8.64e15;

/** Many entries have the same data, so each text is written once, and an entry has its index. */
const History = z.object({
  texts: z.array(z.nullable(z.string())),
  entries: z.array(
    z.extend(SavedWork, {
      id: z.string(),
      changedAt: z.number().check(z.gte(0), z.lte(LATEST_DATE)),
      text: z.number(),
    }),
  ),
});

function parseHistory(json: string): Result<readonly SavedEntry[], unknown> {
  try {
    const { texts, entries } = History.parse(JSON.parse(json));
    return ok(
      entries.map((entry) => ({ ...entry, text: texts[entry.text] ?? null })),
    );
  } catch (error) {
    return err(error);
  }
}

function printHistory(entries: readonly SavedEntry[]): Result<string, never> {
  const texts = [...new Set(entries.map(({ text }) => text))];
  const indexed = entries.map((entry) => ({
    ...entry,
    text: texts.indexOf(entry.text),
  }));
  return ok(JSON.stringify({ texts, entries: indexed }));
}

export const historyAsText = fallibleIso(parseHistory, printHistory);
