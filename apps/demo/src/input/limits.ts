/** Bytes in a file, and characters in the editor. */
export const MAX_DATA_SIZE = 20_000_000;
export const MAX_DATA_LABEL = '20 MB';
