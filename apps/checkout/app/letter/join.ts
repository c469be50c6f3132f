'use server';

import type { Result } from '@optics/core';
import { readForm, type Refusal } from '@optics/react/server';
import { redirect } from 'next/navigation';
import { blank, schema } from './reader';

export async function join(
  _previous: unknown,
  input: unknown,
): Promise<Result<never, Refusal<typeof blank>>> {
  const result = await readForm(input, { schema, defaultValues: blank });
  if (!result.ok) return result;
  redirect('/letter/joined');
}
