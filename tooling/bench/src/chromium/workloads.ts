// The workloads that run in a browser. Node knows only their names.
export interface FormWorkload {
  readonly title: string;
  readonly job: 'mount' | 'keystroke';
  readonly shape: 'flat' | 'rows' | 'table';
}

export const FORM_WORKLOADS: Readonly<Record<string, FormWorkload>> = {
  mounting: { title: 'Mount 1,000 fields in one object', job: 'mount', shape: 'flat' },
  mountingRows: { title: 'Mount 100 rows of 10 fields', job: 'mount', shape: 'rows' },
  keystroke: { title: 'Keystroke, 1,000 fields in one object', job: 'keystroke', shape: 'flat' },
  keystrokeRows: { title: 'Keystroke, 100 rows of 10 fields', job: 'keystroke', shape: 'rows' },
};

export const SAVING_WORKLOADS: Readonly<Record<string, FormWorkload>> = {
  keystrokeSaving: {
    title: 'Keystroke in 5,000 rows, with `useSave` and `useDraft`',
    job: 'keystroke',
    shape: 'table',
  },
};

export const WITHOUT_SAVING = 'the same form without them';
