import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { Builder } from './builder.js';
import builder from './builder.tsx?raw';
import edits from './edits.ts?raw';

export default function ExpressionsPage(): ReactNode {
  return (
    <DemoPage
      title="ADTs and expressions"
      lead="Each row is a value of one union, edited through its prisms. Matching turns the rows into an expression, which can be printed, evaluated, saved as JSON and dispatched."
      sources={{ 'edits.ts': edits, 'builder.tsx': builder }}
    >
      <Builder />
    </DemoPage>
  );
}
