import { optic } from '@optics/core';
import { LensCore, LensesStorage, useLens, useLensValue, type Lens } from '@optics/rhf';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';

type Pot = { maker: { mark: string } };

declare module '@optics/rhf' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must match the declaration
  interface LensBase<T> {
    label(): string;
  }
}

class Labelled extends LensCore<Pot> {
  label() {
    return this.path;
  }
}

function Mark() {
  const form = useForm<Pot>({ defaultValues: { maker: { mark: 'KV' } } });
  const lens = useLens(form);
  // @ts-expect-error there is no such key
  lens.focus('maker.age');
  const mark: string = useLensValue(lens.focus(optic<Pot>().focus('maker.mark')));
  const extended = new Labelled(form.control, '', new LensesStorage()) as unknown as Lens<Pot>;
  return `${extended.focus('maker.mark').label()} ${mark}`;
}
console.log(renderToString(createElement(Mark)));
