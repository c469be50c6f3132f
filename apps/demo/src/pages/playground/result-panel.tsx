import { err, ok, type Result } from '@optics/core';
import { useEffect, useState, type ReactNode } from 'react';
import { Code } from '../../ui/code.js';
import { downloadJson } from '../../ui/download.js';
import { Problem } from '../../ui/panel.js';
import { copy } from './copy.js';
import type { ResultForm, Tree } from './protocol.js';
import type { Runner } from './runner.js';
import { TreePanel } from './tree/tree-panel.js';
import { TreeView } from './tree/tree-view.js';
import { useReport } from './use-report.js';

const SHOWN_LENGTH = 20_000;
const FILE_NAMES = { value: 'result.json', patch: 'result.patch.json' };

/** The start of the patch. It is worked out when it is first shown, which is after each run. */
function PatchView({ runner }: { readonly runner: Runner }): ReactNode {
  const [patch, setPatch] = useState<Result<string, string>>();
  useEffect(() => {
    void runner.print('patch', SHOWN_LENGTH).then(setPatch);
  }, [runner]);

  if (!patch) return null;
  if (!patch.ok) return <Problem>{patch.error}</Problem>;
  return (
    <>
      <Code text={patch.value} plain />
      {patch.value.length === SHOWN_LENGTH && (
        <p className="notice">
          This is the start of it. Copy and Download give it all.
        </p>
      )}
    </>
  );
}

interface ResultPanelProps {
  readonly tree: Tree | undefined;
  readonly stale: boolean;
  readonly runner: Runner;
}

export function ResultPanel({ tree, stale, runner }: ResultPanelProps): ReactNode {
  const [form, setForm] = useState<ResultForm>('value');
  const [notice, report] = useReport(tree);
  const ready = tree !== undefined && !stale;

  async function copyResult(): Promise<void> {
    const json = await runner.print(form);
    if (!json.ok) report(json);
    else if (await copy(json.value)) report(ok('Copied as JSON.'));
    else report(err('The browser refused to copy. Download it instead.'));
  }

  async function downloadResult(): Promise<void> {
    const json = await runner.print(form);
    if (json.ok) downloadJson(FILE_NAMES[form], json.value);
    else report(json);
  }

  return (
    <TreePanel title="Result" tree={tree} stale={stale}>
      <div className="row result-tools">
        <button
          type="button"
          aria-pressed={form === 'patch'}
          onClick={() => setForm(form === 'patch' ? 'value' : 'patch')}
        >
          As JSON Patch
        </button>
        <button type="button" disabled={!ready} onClick={copyResult}>
          Copy
        </button>
        <button type="button" disabled={!ready} onClick={downloadResult}>
          Download
        </button>
      </div>
      {notice}
      {form === 'patch' && ready && <PatchView runner={runner} />}
      {form === 'value' && tree && (
        <TreeView
          label="Result as a tree"
          rows={tree.rows}
          onToggle={(id) => void runner.toggle('result', id)}
        />
      )}
    </TreePanel>
  );
}
