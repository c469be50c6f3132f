import { z } from 'zod';

const cardSchema = z.object({
  id: z.number(),
  title: z.string(),
  urgent: z.boolean(),
});

const columnSchema = z.object({
  id: z.string(),
  name: z.string(),
  cards: z.array(cardSchema),
});

export const columnsSchema = z.array(columnSchema);

export type Card = z.infer<typeof cardSchema>;
export type Column = z.infer<typeof columnSchema>;

const CARD_COUNT = 5000;
const STAGES = ['Waiting', 'On the bench', 'Checking', 'On show'];
const TASKS = ['Clean', 'Label', 'Weigh', 'Mend', 'Date', 'Pack', 'Scan'];
const MATERIALS = ['brass', 'oak', 'glass', 'bone', 'tin'];
const THINGS = [
  'sextant',
  'lamp',
  'bell',
  'flask',
  'globe',
  'key',
  'comb',
  'dial',
  'jug',
];

const oneOf = (words: string[], turn: number): string =>
  words[turn % words.length] ?? '';

const cardNumber = (id: number): Card => ({
  id,
  title: [oneOf(TASKS, id), oneOf(MATERIALS, id), oneOf(THINGS, id)].join(' '),
  urgent: id % 23 === 0,
});

/** The work of a museum's store room. Every tab starts with the same. */
export function firstColumns(): Column[] {
  const length = CARD_COUNT / STAGES.length;
  return STAGES.map((name, stage) => ({
    id: `stage-${stage + 1}`,
    name,
    cards: Array.from({ length }, (_, row) => cardNumber(stage * length + row + 1)),
  }));
}
