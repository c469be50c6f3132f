import { useState, type ReactNode } from 'react';
import type { FieldValues, UseFormHandleSubmit } from 'react-hook-form';
import { Json } from '../../ui/code.js';
import { Panel } from '../../ui/panel.js';

interface FormPanelProps<T extends FieldValues> {
  readonly title: string;
  readonly handleSubmit: UseFormHandleSubmit<T>;
  readonly children: ReactNode;
}

/** A form that shows what it submits. */
export function FormPanel<T extends FieldValues>({
  title,
  handleSubmit,
  children,
}: FormPanelProps<T>): ReactNode {
  const [submitted, setSubmitted] = useState<T>();
  return (
    <Panel title={title}>
      <form
        className="stack padded"
        onSubmit={handleSubmit(
          (values) => setSubmitted(values),
          () => setSubmitted(undefined),
        )}
      >
        {children}
        <div className="row">
          <button type="submit">Submit</button>
        </div>
      </form>
      {submitted && <Json value={submitted} />}
    </Panel>
  );
}
