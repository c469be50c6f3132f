import { z } from 'zod';

const stop = z.object({
  id: z.string(),
  text: z.string().max(60, 'At most 60 letters'),
});

export const schema = z.object({
  revision: z.number(),
  title: z.string().min(1, 'A trip needs a title'),
  days: z.array(z.object({ id: z.string(), stops: z.array(stop) })),
});

export type Trip = z.infer<typeof schema>;
export type Stop = z.infer<typeof stop>;

export const FIRST_TRIP: Trip = {
  revision: 1,
  title: 'A weekend on the islands',
  days: [
    {
      id: 'Saturday',
      stops: [
        { id: 'ferry', text: 'Morning ferry' },
        { id: 'light', text: 'Lighthouse walk' },
      ],
    },
    { id: 'Sunday', stops: [{ id: 'seals', text: 'Seal colony' }] },
  ],
};

/** The server keeps the id that a stop is given here, so a repeated save adds no second one. */
export const newStop = (): Stop => ({
  id: Math.random().toString(36).slice(2),
  text: '',
});
