// Wrappers of `useField` that compiled on 1.1.
import { useField, type Field, type FieldOptions, type InputProps } from '@optics/react';
import type { InputHTMLAttributes } from 'react';

type Rules<T> = Omit<FieldOptions<T>, 'convert'>;

const required: Rules<unknown> = { validate: (value) => !value && 'Required' };

export const useRequired = (name: Field<string>, berths: Field<number>) => [
  useField(name, required),
  useField(berths, required),
];

export const useText = <Text extends string>(field: Field<Text>, rules: Rules<string>) =>
  useField(field, rules);

export const useDebounced: typeof useField = (field, options) =>
  useField(field, { debounce: 300, ...options });

export interface TextProps extends FieldOptions<string>, InputHTMLAttributes<HTMLInputElement> {
  field: Field<string>;
}

interface KitProps {
  disabled?: boolean;
}

export interface KitInputProps extends InputProps, KitProps {}
