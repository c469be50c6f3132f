// What a test can see of a page, and do to it.
import { useEffect } from 'react';

/** A File cannot leave the page, so its name stands for it. */
function portable(value) {
  if (value instanceof File) return `file ${value.name}`;
  if (Array.isArray(value)) return value.map(portable);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, portable(part)]));
}

export const probe = {
  form: undefined,
  saved: [],
  answer: undefined,
  values: () => portable(probe.form.getValue()),
};

export const save = (values) => void probe.saved.push(portable(values));

/** Waits for the test, which may refuse the values as a server would. */
export async function saveSlowly(values) {
  save(values);
  const errors = await new Promise((resolve) => (probe.answer = resolve));
  if (errors) probe.form.setErrors(errors);
}

export function useProbe(form) {
  useEffect(() => void Object.assign(probe, { form }));
}
