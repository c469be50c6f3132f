// The schema asks for more than the defaults have.
import { useField, useForm, useFormStore, type Field, type FormStore } from '@optics/react';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';

const schema = z.object({
  fruit: z.string(),
  sugar: z.number(),
  shelf: z.object({ room: z.string(), level: z.number().catch(0) }),
});
type Draft = { fruit: string; shelf: { room: string } };
const defaultValues: Draft = { fruit: 'quince', shelf: { room: 'cellar' } };

const useRoom = (shelf: Field<Draft['shelf']>) => useField(shelf.focus('room')).value;

function Forms() {
  const inline = useFormStore({ schema, defaultValues: { fruit: 'plum' } });
  const typed: FormStore<Draft, z.output<typeof schema>> = useFormStore({ schema, defaultValues });
  const inferred = useFormStore({ schema, defaultValues });
  const named = useFormStore<Draft, z.output<typeof schema>>({ schema, defaultValues });
  const blank = useForm({ schema, defaultValues: {} });
  const caught = useForm({ schema, defaultValues: { ...defaultValues, sugar: 1 } });
  const values: Draft = inferred.getValue();
  const room = useRoom(inferred.field('shelf'));
  return (
    <form
      onSubmit={inline.handleSubmit(({ sugar }) => sugar.toFixed())}
      onReset={() => [inline.reset({ fruit: '' }), blank.reset({}), typed.reset(values)]}
    >
      {[inline.getValue('fruit'), named.getValue('fruit'), caught.getValue('sugar'), room].join()}
    </form>
  );
}
renderToString(<Forms />); // => '<form>plum,quince,1,cellar</form>'
