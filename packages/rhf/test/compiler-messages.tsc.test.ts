import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const PROGRAM = `
  import { useController, useForm, useWatch, type FieldValues, type Path } from 'react-hook-form';
  import { LensCore, LensesStorage, useLens, type ArrayLens, type ArrayLensGetter, type HookFormControlShim, type Lens, type LensInteropTransformerBinding, type ShimKeyName, type UnwrapLens, type ObjectLens, type ObjectLensGetter, type UseLensProps } from 'LIBRARY';
  import { useFieldArray } from 'LIBRARY/rhf';

  declare module 'LIBRARY' {
    interface LensBase<T> { current(): T }
  }

  type Mate = { name: string; age: number };
  type Permit = { boat: string; ok: boolean; until: Date; note?: string; crew: Mate[]; berth: { is: 'a'; n: number } | { is: 'b' } };
  const Text = ({ lens }: { lens: Lens<string> }) => <input {...lens.interop((control, name) => control.register(name))} />;
  const Flag = ({ lens }: { lens: Lens<boolean> }) => <input type="checkbox" checked={useController(lens.interop()).field.value} />;
  const Named = ({ lens }: { lens: ObjectLens<{ title: string }> }) => <Text lens={lens.focus('title')} />;
  const pick = <T extends FieldValues, P extends Path<T>>(lens: ObjectLens<T>, path: P) => lens.focus(path);
  const titled: ObjectLensGetter<Mate, { title: string }> = ({ name }) => ({ title: name });
  const allTitled: ArrayLensGetter<Mate, { title: string }> = ({ name }) => [{ title: name }];

  function Crew({ lens }: { lens: Lens<{ title: string; age: number }[]> }) {
    const { fields, append } = useFieldArray(lens.interop());
    append({ title: '', age: 1 });
    return lens.map(fields, (value, item, index, all) => <p key={value.id}>{index / all.length}<Text lens={item.focus('title')} /></p>);
  }
  type Same<A, B> = [A, B] extends [B, A] ? true : false;
  const unwrapped: Same<UnwrapLens<{ on: Date; mates: Lens<{ name: Lens<string> }>[] }>, { on: Date; mates: { name: string }[] }> = true;
  function useMates(lens: Lens<Mate[]>) {
    const binding: LensInteropTransformerBinding<HookFormControlShim<Mate[]>, ShimKeyName, 'id'> = lens.interop();
    const name: string | undefined = useFieldArray(binding).fields[0]?.name;
    return [name, binding.getTransformer];
  }
  function useByHand() {
    const { control } = useForm<Permit>();
    const cache = new LensesStorage(control);
    const typed: LensesStorage<Permit> = cache;
    const boat: Lens<string> = LensCore.create(control, cache).focus('boat');
    return [boat, new LensCore(control, '', cache)];
  }
  export function Form() {
    const form = useForm<Permit>();
    const lens = useLens({ control: form.control }, []);
    const crew: ArrayLens<Mate[]> = lens.focus('crew');
    const boat: string = useWatch(lens.focus('boat').interop());
    const mine: string = lens.focus('boat').current();
    const day: Lens<{ on: Date }> = lens.reflect(({ until }) => ({ on: until }));
    const n: Lens<number> = lens.focus('berth').narrow('is', 'a').focus('n');
    const many: Lens<{ title: string }[]> = crew.reflect(allTitled);
    return (
      <>
        <Text lens={lens.focus('crew.0.name')} />
        <Text lens={lens.focus('note').defined()} />
        <Flag lens={lens.focus('ok')} />
        <Named lens={lens.reflect((_, l) => ({ title: l.focus('boat') }))} />
        <Named lens={lens.reflect<{ title: string }>(({ boat }) => ({ title: boat }))} />
        <Named lens={lens.focus('boat').reflect((_, l) => ({ title: l }))} />
        <Named lens={crew.focus(0).reflect(titled)} />
        <Crew lens={crew.reflect(({ name, ...rest }) => [{ ...rest, title: name }])} />
      </>
    );
  }
`;

test.each(['@hookform/lenses', '@optics/rhf/compat'])('one program compiles with %s', (library) => {
  expect(
    createCompiler('', { declaration: false }).errors(PROGRAM.replaceAll('LIBRARY', library)),
  ).toBe('');
});

test.each(['@optics/rhf', '@optics/rhf/compat'])(
  'the recipe for extending lenses compiles with %s',
  (library) => {
    const code = `
    import { useForm, type FieldValues } from 'react-hook-form';
    import { LensCore, LensesStorage, type Lens, type UseLensProps } from '${library}';
    declare module '${library}' { interface LensBase<T> { current(): T } }
  class Mine<T extends FieldValues> extends LensCore<T> {
    current() { return this.control._formValues; }
  }
  export const useMine = <T extends FieldValues>(props: UseLensProps<T>) =>
    new Mine<T>(props.control, '', new LensesStorage(props.control)) as unknown as Lens<T>;
    export const n: number = useMine(useForm<{ a: number }>()).focus('a').current();`;
    expect(createCompiler('', { declaration: false }).errors(code)).toBe('');
  },
);

test.each(['@optics/rhf', '@optics/rhf/compat'])(
  '%s explains a mistake in a few lines',
  (library) => {
    const compiler = createCompiler(`
    import type { Lens } from '${library}';
    declare const boat: Lens<{ name: string; berths: number }>;`);
    for (const [code, ending] of [
      [
        `const wrong: Lens<string> = boat.focus('berths')`,
        /'number' is not assignable to type 'string'\.$/,
      ],
      [`boat.focus('nmae')`, /"name" \| "berths"'\.$/],
    ]) {
      expect(compiler.errors(code)).toMatch(ending);
      expect(compiler.errors(code).length).toBeLessThan(250);
    }
  },
);
