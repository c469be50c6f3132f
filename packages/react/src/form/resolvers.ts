import { hasOwn } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { EMPTY_TREE, errorTree } from './engine/meta/trees.js';
import { createRoot } from './engine/tree/node.js';
import { readKey, type Keys } from './engine/tree/paths.js';
import { addManualErrors, fromStandard, ISSUES, type Issue } from './engine/validation/issues.js';
import type { GivenErrors } from './types/errors.js';

type Resolver = (values: unknown) => GivenErrors;

/** Nests the issues as a form would, and keeps them beside the tree for a form to read. */
function toErrors(issues: Issue[], values: unknown): GivenErrors {
  const root = createRoot(values, () => undefined);
  addManualErrors(root, { [ISSUES]: issues });
  const tree = errorTree(root) as object | undefined;
  return (
    tree ? Object.defineProperty(tree, ISSUES, { value: issues }) : EMPTY_TREE
  ) as GivenErrors;
}

interface ZodSchema {
  safeParse(values: unknown): {
    readonly error?: { readonly issues: readonly StandardSchemaV1.Issue[] } | undefined;
  };
}

/**
 * A `resolver` from a synchronous zod schema. For async rules or parsed output, use `schema`.
 *
 * @example
 * import { z } from 'zod';
 * const resolver = zodResolver(z.object({ boat: z.string().min(1, 'Name the boat') }));
 * Object.keys(resolver({ boat: '' })); // => ['boat']
 */
export const zodResolver =
  (schema: ZodSchema): Resolver =>
  (values) =>
    toErrors(schema.safeParse(values).error?.issues.map(fromStandard) ?? [], values);

interface YupError {
  readonly name: string;
  readonly path?: string;
  readonly type?: string;
  readonly message: string;
  readonly inner: readonly YupError[];
}

const YUP_SEGMENT = /^(?:\["(.*?)"](?=$|[.[])|\[(\d+)]|\.?([^.[]*))/;

/** yup escapes nothing in its paths, so a key that the values have is taken literally. */
function yupKeys(path: string, value: unknown): Keys {
  if (!path) return [];
  const bare = path.replace(/^\./, '');
  const [text = '', quoted, index, name] = YUP_SEGMENT.exec(path) ?? [];
  if (!text || (hasOwn(value, bare) && !bare.includes('.'))) return [bare];
  const key = quoted ?? name ?? Number(index);
  return [key, ...yupKeys(path.slice(text.length), readKey(value, key))];
}

/**
 * A `resolver` from a synchronous yup schema. For async rules or parsed output, use `schema`.
 *
 * @example
 * function Booking({ schema }: { schema: Parameters<typeof yupResolver>[0] }) {
 *   const form = useForm({ defaultValues: { boat: '' }, resolver: yupResolver(schema) });
 *   return <input {...form.register('boat')} />;
 * }
 */
export const yupResolver =
  (schema: { validateSync(values: unknown, options: { abortEarly: false }): unknown }): Resolver =>
  (values) => {
    try {
      schema.validateSync(values, { abortEarly: false });
      return toErrors([], values);
    } catch (thrown) {
      const failure = thrown as YupError;
      if (failure.name !== 'ValidationError') throw thrown;
      const errors = failure.inner.length > 0 ? failure.inner : [failure];
      return toErrors(
        errors.map(({ path = '', type = 'schema', message }) => [
          yupKeys(path, values),
          { type, message },
        ]),
        values,
      );
    }
  };
