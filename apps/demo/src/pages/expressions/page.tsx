import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { Builder } from './builder.js';
import builder from './builder.tsx?raw';
import edits from './edits.ts?raw';
import jsonPanel from './json-panel.tsx?raw';
import saving from './saving.ts?raw';

export default function ExpressionsPage(): ReactNode {
  return (
    <DemoPage
      title="ADTs and expressions"
      lead="Each row is a value of one union, edited through its prisms. Matching turns the rows into an expression, which can be printed, evaluated, dispatched, and saved as JSON to be loaded again."
      sources={{
        'edits.ts': edits,
        'builder.tsx': builder,
        'saving.ts': saving,
        'json-panel.tsx': jsonPanel,
      }}
    >
      <Builder />
    </DemoPage>
  );
}
