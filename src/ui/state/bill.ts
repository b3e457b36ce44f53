import type { BillInput } from '../../advice/bill-input.ts';
import { useStanding } from './desk.tsx';
import { useForm } from './form.ts';

/** What was chosen or typed on the bill screen. A link to one month's bill sets it, and nothing at all shows the slip. */
export function useTypedBill(): readonly [Partial<BillInput>, (typed?: Partial<BillInput>) => void] {
  return useForm<Partial<BillInput>>(`calculator:${useStanding().supplier}`, {});
}
