import { err, type Result } from '@optics/core';
import { MAX_DATA_LABEL, MAX_DATA_SIZE } from './limits.js';
import { decode } from './decode.js';

/** The text of a picked or dropped file, or a sentence that says why not. */
export async function readFile(file: File): Promise<Result<string, string>> {
  if (file.size > MAX_DATA_SIZE) return err(`${file.name} is over the limit of ${MAX_DATA_LABEL}.`);
  try {
    const decoded = decode(new Uint8Array(await file.arrayBuffer()));
    return decoded.ok ? decoded : err(`${file.name} ${decoded.error}`);
  } catch {
    return err(`${file.name} could not be read. Is it a folder?`);
  }
}
