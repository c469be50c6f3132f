// Runs in the browser, and leaves `timeForms` there for `run.ts` to call.
import { map } from 'ramda';
import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { MANY_SHAPES, measure, type Contender, type Times } from '../harness.js';
import { keyFor, parsed, scattered, times } from '../workloads/data.js';
import { FORMS, SAVING_FORMS, type FormProps } from './forms.js';
import type { FormWorkload } from './workloads.js';

const FIELDS = 1_000;
const FIELDS_IN_ROW = 10;
const TABLE_ROWS = 5_000;
const WARM_UP_FIELDS = 30;
/** A round has only two or three mounts, so one collection of garbage spoils it. */
const MOUNT_ROUNDS = 40;

function propsFor(shape: FormWorkload['shape'], size: number, variant: number): FormProps {
  const namesOf = (count: number): string[] =>
    times(count, (at) => `${keyFor('f', variant)}_${at}`);
  const blank = (names: string[]): FormProps['defaultValues'] =>
    Object.fromEntries(names.map((name) => [name, '']));
  if (shape === 'flat')
    return { defaultValues: parsed(blank(namesOf(size))), rows: [namesOf(size)] };

  const names = namesOf(shape === 'table' ? 1 : FIELDS_IN_ROW);
  const count = size / names.length;
  return {
    defaultValues: parsed({
      rows: times(count, (id) => ({ ...(shape === 'table' && { id }), ...blank(names) })),
    }) as never,
    rows: times(count, (row) => names.map((name) => `rows.${row}.${name}`)),
  };
}

const unmounts: (() => void)[] = [];

const unmountAll = (): void => unmounts.splice(0).forEach((unmount) => unmount());

function mount(Form: ComponentType<FormProps>, props: FormProps): HTMLElement {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  flushSync(() => root.render(<Form {...props} />));
  unmounts.push(() => {
    root.unmount();
    container.remove();
  });
  return container;
}

function typist(container: HTMLElement): Contender {
  const inputs = [...container.querySelectorAll('input')];
  let typed = 0;
  return (turn) => {
    const input = inputs[scattered(turn, inputs.length)] as HTMLInputElement;
    // Past React's own tracking of the value, as a real keystroke is.
    Reflect.set(HTMLInputElement.prototype, 'value', String(++typed), input);
    flushSync(() => input.dispatchEvent(new Event('input', { bubbles: true })));
    return input.value === String(typed);
  };
}

/** Lets the libraries finish what they have put off. */
const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

const formsFor = ({ shape }: FormWorkload): typeof FORMS =>
  shape === 'table' ? SAVING_FORMS : FORMS;

async function timeForms(workload: FormWorkload, alone?: string): Promise<Times> {
  const [{ job, shape }, all] = [workload, formsFor(workload)];
  const forms = alone ? { [alone]: all[alone] as ComponentType<FormProps> } : all;
  for (let variant = 1; variant <= MANY_SHAPES; variant++) {
    for (const Form of Object.values(forms))
      times(WARM_UP_FIELDS, typist(mount(Form, propsFor(shape, WARM_UP_FIELDS, variant))));
    await nextTask();
    unmountAll();
  }
  const props = propsFor(shape, shape === 'table' ? TABLE_ROWS : FIELDS, 0);
  if (job === 'keystroke') return measure(map((Form) => typist(mount(Form, props)), forms));
  const mounter =
    (Form: ComponentType<FormProps>): Contender =>
    () =>
      mount(Form, props).querySelectorAll('input').length;
  return measure(map(mounter, forms), { rounds: MOUNT_ROUNDS, tidy: unmountAll });
}

Object.assign(globalThis, {
  timeForms,
  formNames: (workload: FormWorkload) => Object.keys(formsFor(workload)),
});
