import { equipmentFor } from '../../advice/equipment.ts';
import type { Eligibility, Requirement } from '../../engine/eligibility.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Appliance } from '../../engine/household.ts';
import type { Discount } from '../../engine/tariff.ts';
import { figure, monthRuns, yen } from '../format.ts';
import { GENERATOR_NAMES, HOUSING_NAMES } from '../names.ts';
import { capitalised, en, ja, join, labelled, list, say, type Text } from '../text.ts';

export const ELIGIBILITY_NAMES: Record<Eligibility, Text> = {
  eligible: say('対象です', 'Eligible'),
  ineligible: say('対象外です', 'Not eligible'),
  unknown: say('確認が必要です', 'Not known yet'),
};

export const MARKS: Record<Eligibility, string> = { eligible: '✓', ineligible: '✕', unknown: '?' };

export const power = (watts: Decimal): string =>
  watts.gte(1000) ? `${figure(watts.div(1000))}\u00a0kW` : `${figure(watts)}\u00a0W`;

const lower = (text: Text): Text => say(text.ja, text.en.toLowerCase());

function oneOf(names: readonly Text[]): Text {
  const words = names.map(lower);
  const last = words.pop();
  return join([words.length > 0 && list(words), last], say('または', ' or '));
}

export function outputLimits({ atLeast, atMost, under }: Extract<Requirement, { kind: 'output' }>): Text {
  return join(
    [
      atLeast && say(`${power(atLeast)}以上`, `at least ${power(atLeast)}`),
      atMost && say(`${power(atMost)}以下`, `at most ${power(atMost)}`),
      under && say(`${power(under)}未満`, `under ${power(under)}`),
    ],
    say('', ' and '),
  );
}

/** 「FF式の暖房」: the equipment that meets a condition on an appliance. */
export const applianceWords = (requirement: Extract<Requirement, { kind: Appliance }>): Text =>
  join(
    equipmentFor(requirement).map(({ thing }) => thing),
    say('か', ' or '),
  );

export function describeRequirement(requirement: Requirement): Text {
  switch (requirement.kind) {
    case 'housing': {
      const kinds = oneOf(requirement.oneOf.map((kind) => HOUSING_NAMES[kind]));
      return say(ja`${kinds}であること`, en`Building: ${kinds}`);
    }
    case 'generator': {
      const kinds = oneOf(requirement.oneOf.map((kind) => GENERATOR_NAMES[kind]));
      return say(ja`${kinds}の発電設備を使うこと`, en`Generator: ${kinds}`);
    }
    case 'output': {
      const limits = outputLimits(requirement);
      return say(ja`定格発電出力が${limits}であること`, en`Rated output ${limits}`);
    }
    case 'meter': {
      const size = figure(requirement.atMost);
      const only = requirement.onlyFor && lower(HOUSING_NAMES[requirement.onlyFor]);
      return say(
        ja`${only ? ja`${only}の場合は、` : ''}ガスメーターが${size}号（${size} m³/h）以下であること`,
        en`Meter of at most ${size} m³/h${only ? en` (${only} only)` : ''}`,
      );
    }
    case 'heating':
      return {
        room: say(
          '浴室以外の部屋でガス温水暖房を使うこと',
          'Hot-water heating in a room other than the bathroom',
        ),
        bathroom: say('ガス温水式の浴室暖房乾燥機を使うこと', 'A hot-water bathroom heater-dryer'),
        anywhere: say(
          'ガス温水暖房を使うこと（浴室暖房乾燥機だけでも可）',
          'Hot-water heating (a bathroom heater-dryer alone counts)',
        ),
      }[requirement.where];
    case 'stated':
      return requirement.unread
        ? say('ほかの条件は、ガス会社にお確かめください', 'Ask your supplier about any other conditions')
        : capitalised(requirement.text);
    case 'condensing-heater': {
      const size = requirement.atMost && figure(requirement.atMost);
      return say(
        `${size ? `${size}号以下の` : ''}エコジョーズ（高効率給湯器）を使うこと`,
        `A condensing water heater${size ? ` of size ${size} or less` : ''}`,
      );
    }
    default: {
      const thing = applianceWords(requirement);
      return capitalised(say(ja`${thing}を使うこと`, thing.en));
    }
  }
}

/** 「セット割：4%引き」, with its months and cap where it has them. */
export function describeDiscount({ name, rates }: Discount): Text {
  const each = rates.map(({ months, percent, cap }) => {
    const limits = list([
      months && monthRuns(months),
      cap && say(ja`月${yen(cap)}まで`, en`at most ${yen(cap)} a month`),
    ]);
    const off = say(`${figure(percent)}%引き`, `${figure(percent)}% off`);
    return limits.ja ? say(ja`${off}（${limits}）`, en`${off} (${limits})`) : off;
  });
  return labelled(name, list(each));
}
