declare module 'partial.lenses' {
  type Optic = unknown;
  export const elems: Optic;
  export function find(test: (row: { id: number }) => boolean): Optic;
  export function get(optic: Optic, data: unknown): unknown;
  export function modify(optic: Optic, change: (n: number) => number, data: unknown): unknown;
}

declare module 'shades' {
  export const all: unknown;
  export function matching(test: (row: { id: number }) => boolean): unknown;
  export function get(...parts: unknown[]): (data: unknown) => unknown;
  export function mod(
    ...parts: unknown[]
  ): (change: (n: number) => number) => (data: unknown) => unknown;
}
