import type { Contract } from '../../../engine/comparison.ts';
import { GENERAL, type Discount, type Plan, type Supplier } from '../../../engine/tariff.ts';
import { coreName, planNamed } from '../../slip-facts.ts';
import { oneSpelling } from '../plain.ts';
import { NO, UNKNOWN, withoutCode } from './equipment.ts';
import type { RowFault } from './outcome.ts';

// This file finds a customer's plan and discount by their identifiers or their names.

/** These discounts are for how a bill is paid. They are the same on every plan, so they are ignored. */
const FOR_PAYMENT = /^(口座|口振|振替|クレジット|web|ペーパーレス)/;
const spelt = (text: string): string => coreName(text).replace(/割引?$|discount$/, '');

function planIn(supplier: Supplier, text: string): Plan | undefined {
  const id = text.replace(`${supplier.id}/`, '');
  return (
    supplier.plans.find((plan) => plan.id === (NO.test(id) ? GENERAL : id)) ??
    planNamed(supplier, text) ??
    planNamed(
      supplier,
      text.replace(oneSpelling(supplier.name.ja), '').replace(/選択|小売|(?<=一般)用|_/g, ''),
    )
  );
}

const discountIn = ({ latest }: Plan, text: string): Discount | undefined =>
  latest.discounts.find(({ id, name }) => id === text || [name.ja, name.en].map(spelt).includes(spelt(text)));

/** A plan's cell may name the discount too, as in 温水暖房契約(セット割). Two blank cells say nothing. */
export function readContract(
  supplier: Supplier,
  planText: string,
  discountText: string,
): { contract?: Contract; fault?: RowFault } {
  const [planWords = '', discountWords = ''] = [planText, discountText].map((text) =>
    withoutCode(oneSpelling(text)),
  );
  const noDiscount = UNKNOWN.test(discountWords) || NO.test(discountWords) || FOR_PAYMENT.test(discountWords);
  if (UNKNOWN.test(planWords) && noDiscount) return {};

  const [, head = '', tail = ''] = /^(.+?) ?[(+・/ ]([^(+・/ ]*割引?)\)?$/.exec(planWords) ?? [];
  const plan =
    planIn(supplier, UNKNOWN.test(planWords) ? GENERAL : planWords) ?? (head && planIn(supplier, head));
  if (!plan) return { fault: { code: 'unknown-word', field: 'plan', text: planText } };
  const wanted = noDiscount ? (FOR_PAYMENT.test(tail) ? '' : tail) : discountWords;
  const discount = wanted ? discountIn(plan, wanted) : undefined;
  if (wanted && !discount)
    return { fault: { code: 'unknown-word', field: 'discount', text: noDiscount ? planText : discountText } };
  return { contract: { plan: plan.id, discount: discount?.id } };
}
