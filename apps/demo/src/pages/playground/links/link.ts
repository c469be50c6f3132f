// A link holds its content after the `#`, which a browser sends to no server.
import { err, ok, type Result } from '@optics/core';
import { z } from 'zod/mini';
import { MAX_LINK_LENGTH } from '../limits.js';

const Content = z.object({
  version: z.literal(1),
  code: z.string(),
  text: z.optional(z.string()),
});

export interface Linked {
  readonly code: string;
  /** The data's text, unless it was too large. */
  readonly text?: string | undefined;
}

/** No text that is longer than this is worth packing: it would take time, and hardly ever fit. */
const MAX_UNPACKED_LENGTH = 200_000;

const through = (bytes: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

/** The content as the last segment of an address, or `undefined` if it is too long for one. */
export async function pack(linked: Linked): Promise<string | undefined> {
  if (linked.code.length + (linked.text?.length ?? 0) > MAX_UNPACKED_LENGTH)
    return undefined;
  const json = JSON.stringify({ version: 1, ...linked });
  // Unlike `deflate-raw`, this has a checksum, so a damaged link cannot open as other code.
  const bytes = await through(json, new CompressionStream('deflate')).arrayBuffer();
  const binary = Array.from(new Uint8Array(bytes), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  const packed = btoa(binary)
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return packed.length > MAX_LINK_LENGTH ? undefined : packed;
}

export async function unpack(packed: string): Promise<Result<Linked, string>> {
  if (packed.length > MAX_LINK_LENGTH)
    return err('The link is longer than any that this site makes.');
  let content: unknown;
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    content = await through(bytes, new DecompressionStream('deflate')).json();
  } catch {
    return err('The link is damaged. Was its end cut off?');
  }
  const linked = Content.safeParse(content);
  if (!linked.success)
    return err('The link is of a kind that this site does not know.');
  // These end a line for JavaScript but not for the editor, so code could pass for a comment.
  // A lone \r would be missed in the count of lines to read.
  const code = linked.data.code.replace(/[\u2028\u2029]|\r\n?/g, '\n');
  return ok({ code, text: linked.data.text });
}
