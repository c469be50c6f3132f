// Fields from real UI kits, wired as the manual says.
import MuiCheckbox from '@mui/material/Checkbox';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import { useField, useForm, useFormStore } from '@optics/react';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as RadioGroup from '@radix-ui/react-radio-group';
import * as Select from '@radix-ui/react-select';
import { forwardRef } from 'react';
import { NumericFormat, PatternFormat } from 'react-number-format';
import ReactSelect from 'react-select';
import { save, useProbe } from './probe.js';

const TREES = ['ash', 'elm', 'oak'];

/** An adapter of the kind that masks need, which imitates an event. */
const Masked = forwardRef(function Masked({ onChange, ...props }, ref) {
  return (
    <PatternFormat
      {...props}
      format="###-###"
      valueIsNumericString
      getInputRef={ref}
      onValueChange={({ value }) => onChange({ target: { name: props.name, value } })}
    />
  );
});

const FIELDS = {
  muiText: ({ props }) => <TextField label="it" {...props} />,
  muiLines: ({ props }) => <TextField label="it" multiline {...props} />,
  muiNumber: ({ props }) => <TextField label="it" type="number" {...props} />,
  muiTime: ({ props }) => <TextField label="it" type="datetime-local" {...props} />,
  muiSelect: ({ props }) => (
    <TextField label="it" select {...props}>
      {TREES.map((tree) => (
        <MenuItem key={tree} value={tree}>
          {tree}
        </MenuItem>
      ))}
    </TextField>
  ),
  muiCheckbox: ({ props }) => (
    <MuiCheckbox slotProps={{ input: { 'aria-label': 'it' } }} {...props} />
  ),
  muiMask: ({ props }) => (
    <TextField label="it" slotProps={{ input: { inputComponent: Masked } }} {...props} />
  ),
  radixCheckbox: ({ control: { value, onChange, ...rest } }) => (
    <Checkbox.Root aria-label="it" checked={value} onCheckedChange={onChange} {...rest}>
      Tick
    </Checkbox.Root>
  ),
  radixRadios: ({ control: { onChange, ...rest } }) => (
    <RadioGroup.Root onValueChange={onChange} {...rest}>
      {TREES.map((tree) => (
        <RadioGroup.Item key={tree} value={tree}>
          {tree}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  ),
  radixSelect: ({ control: { name, value, onChange, ...trigger } }) => (
    <Select.Root name={name} value={value} onValueChange={onChange}>
      <Select.Trigger aria-label="it" {...trigger}>
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Content position="popper">
        {TREES.map((tree) => (
          <Select.Item key={tree} value={tree}>
            <Select.ItemText>{tree}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  ),
  reactSelect: ({ control }) => (
    <ReactSelect
      aria-label="it"
      instanceId="it"
      isMulti
      options={TREES.map((tree) => ({ label: tree, value: tree, target: { value: tree } }))}
      {...control}
    />
  ),
  numberFormat: ({ control: { value, onChange, ref, ...rest } }) => (
    <NumericFormat
      aria-label="it"
      thousandSeparator
      value={value ?? ''}
      onValueChange={({ floatValue }) => onChange(floatValue ?? null)}
      getInputRef={ref}
      {...rest}
    />
  ),
};

function KitField({ field, kit }) {
  const state = useField(field);
  return (
    <>
      {FIELDS[kit](state)}
      <output>{state.error}</output>
    </>
  );
}

const optionsFor = ({ initial, refuses }) => ({
  defaultValues: { it: initial, after: '' },
  shouldFocusError: true,
  resolver: () => (refuses ? { after: 'Refused too', it: 'Refused' } : {}),
});

const After = ({ field }) => <input aria-label="after" {...useField(field).props} />;

export function Kit({ kit, asAction, ...page }) {
  const form = useFormStore(optionsFor(page));
  useProbe(form);
  const submit = form.handleSubmit(save);
  return (
    <form noValidate {...(asAction ? { action: submit } : { onSubmit: submit })}>
      <KitField field={form.field('it')} kit={kit} />
      <After field={form.field('after')} />
      <button>Save</button>
    </form>
  );
}

export function RegisteredKit({ kit, ...page }) {
  const form = useForm(optionsFor(page));
  useProbe(form);
  return (
    <form noValidate onSubmit={form.handleSubmit(save)}>
      {FIELDS[kit]({ props: form.register('it') })}
      <button>Save</button>
    </form>
  );
}
