import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { z } from 'zod';

export const memberSchema = z.object({
  id: z.number(),
  name: z.string().min(1, 'Give a name'),
  billing: z
    .object({ street: z.string().min(1, 'Give a street'), line2: z.string().optional() })
    .nullable(),
  boats: z.array(z.object({ id: z.number().optional(), name: z.string() })),
});
export type Member = z.infer<typeof memberSchema>;

export interface Note {
  text: string;
  isPinned: boolean;
}

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Member'],
  endpoints: (build) => ({
    members: build.query<Member[], { search: string; page: number }>({
      query: (params) => ({ url: 'members', params }),
      providesTags: ['Member'],
    }),
    saveMember: build.mutation<Member, Member>({
      query: (body) => ({ url: `members/${body.id}`, method: 'PUT', body }),
      invalidatesTags: (saved) => (saved ? ['Member'] : []),
    }),
    saveNote: build.mutation<null, { id: number; note: Note | null }>({
      query: (body) => ({ url: 'notes', method: 'POST', body }),
    }),
  }),
});

export async function loadDues(signal: AbortSignal): Promise<number> {
  const response = await fetch('/api/dues', { signal });
  if (!response.ok) throw new Error('The dues are not available');
  return z.number().parse(await response.json());
}
