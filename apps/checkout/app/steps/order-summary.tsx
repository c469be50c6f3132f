import { useFieldValue } from '@optics/react';
import type { ReactNode } from 'react';
import { isWhole, PRODUCTS, totalOf } from '../order';
import type { StepProps } from './props';

export function OrderSummary({ form }: StepProps): ReactNode {
  const lines = useFieldValue(form.field('lines'));
  const { street, region, country } = useFieldValue(form.field('address'));
  return (
    <div>
      <table>
        <caption>Your order</caption>
        <tbody>
          {lines.filter(isWhole).map((line, index) => (
            <tr key={index}>
              <th scope="row">
                {line.quantity} × {PRODUCTS[line.product].label}
              </th>
              <td>{totalOf([line])}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            <td>{totalOf(lines)}</td>
          </tr>
        </tfoot>
      </table>
      <p>To {[street, region, country].filter(Boolean).join(', ')}</p>
    </div>
  );
}
