import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { DiveLog } from './dive-log.js';
import diveLog from './dive-log.tsx?raw';

export default function InputsPage(): ReactNode {
  return (
    <DemoPage
      title="Inputs"
      lead={
        <>
          <code>useForm</code> is the simplest way in. Spread <code>register</code> on
          any native input, and the value keeps its type.
        </>
      }
      sources={{ 'dive-log.tsx': diveLog }}
    >
      <DiveLog />
    </DemoPage>
  );
}
