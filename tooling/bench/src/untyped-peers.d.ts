declare module 'partial.lenses' {
  type Optic = unknown;
  export const elems: Optic;
  export function find<Row>(test: (row: Row) => boolean): Optic;
  export function get(optic: Optic, data: unknown): unknown;
  export function modify<A>(optic: Optic, change: (focus: A) => A, data: unknown): unknown;
  export function remove(optic: Optic, data: unknown): unknown;
}

declare module 'shades' {
  export const all: unknown;
  export function matching<Row>(test: (row: Row) => boolean): unknown;
  export function get(...parts: unknown[]): (data: unknown) => unknown;
  export function mod(
    ...parts: unknown[]
  ): <A>(change: (focus: A) => A) => (data: unknown) => unknown;
}
