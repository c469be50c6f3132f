declare module 'partial.lenses' {
  type Optic = unknown;
  export const elems: Optic;
  export function find(test: (row: { id: number }) => boolean): Optic;
  export function get(optic: Optic, data: unknown): unknown;
  export function modify(optic: Optic, change: (n: number) => number, data: unknown): unknown;
}

declare module 'shades' {
  const shades: {
    all: unknown;
    matching(test: (row: { id: number }) => boolean): unknown;
    get(...parts: unknown[]): (data: unknown) => unknown;
    mod(...parts: unknown[]): (change: (n: number) => number) => (data: unknown) => unknown;
  };
  export default shades;
}
