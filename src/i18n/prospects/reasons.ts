import type { Advice } from '../../advice/advice.ts';
import type { Caution, Outlook } from '../../advice/outlook.ts';
import type { Supplier } from '../../engine/tariff.ts';
import type { Place, RowFault } from '../../usage/files/billing/outcome.ts';
import { describeDoubt } from '../advice/doubts.ts';
import { needOf, wordProviso } from '../advice/provisos.ts';
import { wordFinding, wordOffer } from '../advice/verdict.ts';
import { describeProblem } from '../engine/problems.ts';
import { offerName } from '../names.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, labelled, list, quoted, say, sentences, type Text } from '../text.ts';
import { FIELD_NAMES } from './fields.ts';

// Why one customer is listed as it is.

export function placeName({ line, sheet }: Place): Text {
  if (sheet === undefined) return say(`${line}行目`, `Line ${line}`);
  return say(ja`シート${quoted(sheet)}の${line}行目`, en`Line ${line} of the sheet ${quoted(sheet)}`);
}

function causeOf(fault: RowFault, { plans }: Supplier): Text {
  switch (fault.code) {
    case 'no-customer':
      return say('お客さま番号がありません。', 'There is no customer number.');
    case 'no-usage':
      return say('ご使用量の入っている月がありません。', 'There is no usage for any month.');
    case 'uneven-row':
      return say(
        '見出しより列が多く、値がずれています。お名前やご住所にカンマがないか、お確かめください。',
        'The row has more cells than there are headings, so its values have slipped. Look for a comma in a name or an address.',
      );
    case 'shortened-number':
      return say(
        ja`お客さま番号${quoted(fault.text)}は、表計算ソフトで桁が省略されています。元のファイルを、開かずにそのままお使いください。`,
        en`A spreadsheet has shortened the customer number to ${quoted(fault.text)}. Use the file as the billing system wrote it.`,
      );
    case 'not-a-month':
      return fault.text === ''
        ? say('検針月がありません。', 'There is no reading month.')
        : say(
            ja`${quoted(fault.text)}は年月として読み取れません。`,
            en`${quoted(fault.text)} is not a month.`,
          );
    case 'bad-number': {
      const [field, why] = [FIELD_NAMES[fault.field], numberFault(fault.fault, fault.quantity, fault.text)];
      return say(ja`${field}${why}`, en`${field}: ${why}`);
    }
    case 'unknown-word': {
      const [field, text] = [FIELD_NAMES[fault.field], quoted(fault.text)];
      const known = list(plans.map(({ latest }) => latest.name));
      if (fault.field === 'plan')
        return say(
          ja`${text}というプランは登録されていません（登録済み：${known}）。`,
          en`We hold no plan called ${text}. We hold: ${known}.`,
        );
      if (fault.field === 'discount')
        return say(
          ja`${text}という割引は、このプランには登録されていません。`,
          en`We hold no discount ${text} on this plan.`,
        );
      return say(
        ja`${field}${text}の意味を読み取れません。`,
        en`${field}: ${text} is not an answer that we know.`,
      );
    }
    case 'two-households':
      return say(
        ja`${placeName(fault.earlier)}と同じ番号で、お名前・ご住所が違います。`,
        en`${placeName(fault.earlier)} has the same number with another name or address.`,
      );
    case 'two-values': {
      const [field, earlier] = [FIELD_NAMES[fault.field], placeName(fault.earlier)];
      return say(
        ja`${field}が、同じお客さま番号の${earlier}と食い違っています。`,
        en`${field} differs from ${earlier}, which has the same customer number.`,
      );
    }
  }
}

export const describeRowFault = (fault: RowFault & Place, supplier: Supplier): Text =>
  labelled(placeName(fault), causeOf(fault, supplier));

/** What the home has lost and what that needs, and any plan that it could take instead. */
function whyUnqualified(advice: Advice): Text {
  const { lead, also } = advice.verdict;
  const need = lead.kind === 'unqualified' && lead.lost === 'plan' && needOf(advice, lead.held);
  const { brief } = wordFinding(advice);
  const other = also.find((finding) => finding.kind === 'switch')?.plan;
  return sentences([
    need ? say(ja`${brief}（${need}）。`, en`${brief}. ${need}.`) : say(ja`${brief}。`, en`${brief}.`),
    other && labelled(offerName(other), wordOffer(advice, other)),
  ]);
}

const CAUTIONS: Record<Caution, Text> = {
  slight: say('差はわずかです。', 'The saving hardly matters.'),
  unsettled: say(
    '推計した月のご使用量しだいで、割高になることもあります。',
    'It could be a loss, depending on the months that are estimated.',
  ),
};

const NO_PLANS = say(
  'このご家庭向けのプランは料金表が未登録のため、比べていません。',
  'We lack the prices of the supplier’s plans for such a home.',
);

export function reasonOf(outlook: Outlook, place: Place): Text | undefined {
  switch (outlook.status) {
    case 'stay':
      return outlook.advice.verdict.lead.kind === 'no-plans' ? NO_PLANS : undefined;
    case 'switch':
      return outlook.caution && CAUTIONS[outlook.caution];
    case 'ask':
      return sentences([
        wordProviso(outlook.advice, outlook.offer)?.sentence,
        outlook.caution && CAUTIONS[outlook.caution],
      ]);
    case 'unqualified':
      return whyUnqualified(outlook.advice);
    case 'doubt':
      return labelled(placeName(place), describeDoubt(outlook.doubt));
    case 'error':
      return labelled(placeName(place), describeProblem(outlook.problem));
  }
}
