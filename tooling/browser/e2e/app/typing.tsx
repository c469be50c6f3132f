// Pages on which something happens to an input while the user is typing in it.
import { lay } from '@optics/core/store';
import { numberText } from '@optics/core/text';
import { beginSave, useDraft, useField, useFieldList, useForm, useFormStore } from '@optics/react';
import React, { useEffect, useState } from 'react';
import { probe, save, useProbe } from './probe.js';

const convert = numberText('en');

function Text({ field, as: Tag = 'input', type, convert, whenEmpty }) {
  const { props, error } = useField(field, { convert, whenEmpty });
  return (
    <p>
      <Tag aria-label={props.name} type={type} {...props} />
      <output>{error}</output>
    </p>
  );
}

/** The test's answer is the server's version of the text. */
function useAnswers(answer) {
  useEffect(() => void Object.assign(probe, { answer }));
}

export function WithUseField({ as }) {
  const form = useFormStore({ defaultValues: { note: '' } });
  useProbe(form);
  useAnswers((note) => beginSave(form).accept({ note }));
  return <Text field={form.field('note')} as={as} />;
}

export function WithRegister() {
  const form = useForm({ defaultValues: { note: '' } });
  useProbe(form);
  useAnswers((note) => form.reset({ note }));
  return <input aria-label="note" {...form.register('note')} />;
}

export function OnAStore() {
  const [store] = useState(() => lay({ note: '' }));
  useProbe({ getValue: store.get });
  useAnswers(store.using('note').set);
  return <Text field={store.using('note')} />;
}

export function ParsedOnAStore({ type, it }) {
  const [store] = useState(() => lay({ it }));
  useProbe({ getValue: store.get });
  return <Text field={store.using('it')} type={type} />;
}

export function ParsedWhenEmpty({ type, it }) {
  const form = useFormStore({ defaultValues: { it } });
  useProbe(form);
  return <Text field={form.field('it')} type={type} whenEmpty={() => undefined} />;
}

const texts = new Map();
const storage = { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };

/** The test's answer gives the text of the draft. */
export function ParsedWithADraft({ type, it }) {
  const form = useFormStore({ defaultValues: { it, note: '' } });
  useDraft(form, { key: 'k', storage });
  useAnswers(() => storage.getItem('k'));
  return ['it', 'note'].map((path) => (
    <Text key={path} field={form.field(path)} type={path === 'it' ? type : 'text'} />
  ));
}

export function ZeroWhenEmpty() {
  const form = useFormStore({ defaultValues: { depth: 5 } });
  useProbe(form);
  return <Text field={form.field('depth')} type="number" whenEmpty={() => 0} />;
}

function Cards({ field }) {
  return useFieldList(field).rows.map((row) => (
    <Text key={row.key} field={row.field.prop('text')} />
  ));
}

/** The test's answer is a refetch. */
export function Board({ columns }) {
  const form = useFormStore({ defaultValues: { columns } });
  useProbe(form);
  useAnswers((next) => form.reset({ columns: next }, { keepEdits: true }));
  return useFieldList(form.field('columns')).rows.map(({ key, field }) => (
    <Cards key={key} field={field.prop('cards')} />
  ));
}

export function Autofilled() {
  const resolver = ({ town }) => (town ? {} : { town: 'Required' });
  const form = useFormStore({ defaultValues: { town: '', code: '' }, mode: 'onBlur', resolver });
  return ['town', 'code'].map((path) => <Text key={path} field={form.field(path)} />);
}

/** It mounts one row at a time, and the test scrolls it with no blur, as a wheel does. */
export function VirtualList({ isRegistered, isConverted }) {
  const Rows = isRegistered ? RegisteredRows : FieldRows;
  const [shown, scrollTo] = useState(0);
  useAnswers(scrollTo);
  return <Rows defaultValues={{ kilos: [5, 6] }} shown={shown} isConverted={isConverted} />;
}

function FieldRows({ defaultValues, shown, isConverted }) {
  const form = useFormStore({ defaultValues });
  const { key, field } = useFieldList(form.field('kilos')).rows[shown];
  return (
    <form onSubmit={form.handleSubmit(save, () => save('refused'))}>
      <Text key={key} field={field} {...(isConverted ? { convert } : { type: 'number' })} />
      <button>Save</button>
    </form>
  );
}

function RegisteredRows({ defaultValues, shown }) {
  const form = useForm({ defaultValues });
  const path = `kilos[${shown}]`;
  return (
    <form onSubmit={form.handleSubmit(save, () => save('refused'))}>
      <input key={path} aria-label={path} type="number" {...form.register(path)} />
      <output>{form.getError(path)?.message}</output>
      <button>Save</button>
    </form>
  );
}

export function Tabs() {
  const form = useForm({ defaultValues: { kilos: 5 } });
  const [mode, setMode] = useState('visible');
  useAnswers(setMode);
  return (
    <form noValidate onSubmit={form.handleSubmit(save, () => save('refused'))}>
      <React.Activity mode={mode}>
        <input aria-label="kilos" type="number" {...form.register('kilos')} />
      </React.Activity>
      <button>Save</button>
    </form>
  );
}
