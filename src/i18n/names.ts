import { FACTS } from '../advice/facts.ts';
import type { PlanResult } from '../engine/comparison.ts';
import type { Generator, Housing } from '../engine/household.ts';
import type { DateField } from '../engine/problem.ts';
import type { Grade } from '../engine/source.ts';
import type { Discount, Edition, Fuel, Supplier, TaxBasis } from '../engine/tariff.ts';
import { en, ja, say, type Text } from './text.ts';

export const APP_NAME = say('ガス料金くらべ', 'Gas Kurabe');

export const GRADE_NAMES: Record<Grade, Text> = {
  contract: say('約款', 'Contract'),
  published: say('公表値', 'Published'),
  entered: say('入力値', 'Entered'),
  derived: say('換算値', 'Derived'),
  estimated: say('推定', 'Estimated'),
};

export const FUEL_NAMES: Record<Fuel, Text> = {
  lng: say('LNG', 'LNG'),
  lpg: say('LPG', 'LPG'),
  propane: say('プロパン', 'propane'),
  butane: say('ブタン', 'butane'),
};

export const HOUSING_NAMES: Record<Housing, Text> = FACTS.housing.names;

export const GENERATOR_NAMES: Record<Generator, Text> = FACTS.generator.names;

export const DATE_FIELD_NAMES: Record<DateField, Text> = {
  periodStart: say('ご使用期間の初日', 'First day of the period'),
  periodEnd: say('検針日', 'Reading day'),
  paidOn: say('お支払日', 'Day of payment'),
  dueOn: say('お支払期限', 'Deadline on the bill'),
  appliedOn: say('お申し込み日', 'Day of application'),
  acceptedOn: say('承諾日', 'Day of acceptance'),
  nextReading: say('次の検針日', 'Next reading day'),
  moveIn: say('ガスの使用開始日', 'Move-in day'),
  noticeOn: say('解約のお申し出日', 'Day of notice'),
};

/** A plan's name, with the discount if it is one that the customer applies for. */
export function planName({ name }: Edition, discount?: Discount): Text {
  if (!discount || discount.automatic) return name;
  return say(ja`${name}（${discount.name}）`, en`${name} (${discount.name})`);
}

/** The name for a chart or a headline. The full one is for the supplier's staff, who know the plan by it. */
export const shortNameOf = ({ shortName, name }: Edition): Text => shortName ?? name;

export const shortPlanName = (edition: Edition, discount?: Discount): Text =>
  planName({ ...edition, name: shortNameOf(edition) }, discount);

/** A supplier's name without its former name or other remark in brackets. */
export const briefName = ({ name }: Supplier): Text =>
  say(name.ja.replace(/(?<=.)（.*）$/, ''), name.en.replace(/ \(.*\)$/, ''));

/** Whom to ask. */
export const contactOf = ({ contact, name }: Supplier): Text => contact ?? name;

export const offerName = ({ edition, cost }: PlanResult): Text => planName(edition, cost?.discount);

export const shortOfferName = ({ edition, cost }: PlanResult): Text => shortPlanName(edition, cost?.discount);

export const TAX_NAMES: Record<TaxBasis, Text> = {
  included: say('税込', 'with tax'),
  excluded: say('税抜', 'before tax'),
};
