import { err, ok, type Result } from '@optics/core';
import { copy } from '../copy.js';
import { workspace } from '../work/this-tab.js';
import { pack } from './link.js';

/** Puts a link to the draft on the clipboard, and says what it carries. */
export async function copyLink(): Promise<Result<string, string>> {
  const { code, text } = workspace.draft.get();
  const withData = await pack({ code, text });
  const link = withData ?? (await pack({ code }));
  if (!link) return err('The code is too long for a link.');

  const address = new URL(`#/playground/${link}`, location.href).href;
  const carries = withData
    ? 'Whoever has it can read the code and the data.'
    : 'It carries the code alone: the data is too large.';
  if (await copy(address)) return ok(`Link copied. ${carries}`);

  workspace.claimLink(link);
  location.replace(address);
  return ok(
    `The browser refused to copy, so the link is in the address bar. ${carries}`,
  );
}
