import { zodResolver } from '@hookform/resolvers/zod';
import { Alert, Button } from '@mui/material';
import { useLens } from '@optics/rhf';
import type { ReactNode } from 'react';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { z } from 'zod';
import { api, memberSchema, type Member } from './api.js';
import { Billing, Boats, Text } from './fields.js';

const refusal = z.object({ data: z.object({ name: z.string() }) });

function Details(): ReactNode {
  const lens = useLens(useFormContext<Member>());
  return (
    <>
      <Text lens={lens.prop('name')} label="Name" />
      <Billing lens={lens.prop('billing')} />
      <Boats lens={lens.prop('boats')} />
    </>
  );
}

export function MemberForm({ member }: { member: Member }): ReactNode {
  const form = useForm({ values: member, resolver: zodResolver(memberSchema) });
  const lens = useLens(form);
  const [saveMember] = api.useSaveMemberMutation();

  const submit = form.handleSubmit(async (values) => {
    const { error } = await saveMember(values);
    const message = refusal.safeParse(error).data?.data.name;
    if (message) lens.prop('name').setError({ type: 'server', message }, { shouldFocus: true });
    else if (error) lens.setError({ type: 'server', message: 'Not saved' });
  });

  const problem = form.formState.errors.root?.message;
  return (
    <FormProvider {...form}>
      <form onSubmit={(event) => void submit(event)}>
        <Details />
        {problem && <Alert severity="error">{problem}</Alert>}
        <Button type="submit">Save</Button>
      </form>
    </FormProvider>
  );
}
