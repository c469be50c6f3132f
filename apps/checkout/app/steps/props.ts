import type { FormStore } from '@optics/react';
import type { Order } from '../order';

export interface StepProps {
  readonly form: FormStore<Order>;
}
