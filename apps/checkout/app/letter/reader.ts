import { z } from 'zod';

export const schema = z.object({ email: z.email('Enter an email address') });
export const blank = { email: '' };
