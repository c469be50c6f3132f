/**
 * One operation of a JSON Patch. `path` and `from` are JSON Pointers, such as `/rows/3/name`.
 *
 * A key spells `/` as `~1` and `~` as `~0`, and the key `-` is the place after the end of a list.
 * The empty path is the whole document, which can be replaced but not removed.
 */
export type PatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }
  | { op: 'test'; path: string; value: unknown };
