import type { ReactElement } from 'react';
import {
  EQUIPMENT,
  equipmentOf,
  hasNoEquipment,
  withEquipment,
  type Equipment,
} from '../../advice/equipment.ts';
import { ADDITIONS } from '../../advice/what-if/input.ts';
import {
  additionsIn,
  FACT_OF,
  hasTicked,
  thinkingOf,
  toggleThinking,
  withThinking,
} from '../../advice/what-if/thinking.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { thinkingOfOne, WHAT_IF_LINKS } from '../../i18n/what-if/links.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { Tile, Tiles } from '../controls/Tiles.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';

const BARE_HOUSE = ['M10 24L32 5l22 19M16 20v23h32V20', 'M26 31h12'] as const;

/** `inline`, the tiles are small enough to stand beside the board, and only a box that is ticked is shown under them. */
export function EquipmentTiles({ inline }: { readonly inline?: boolean }): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update } = useActions();
  const ticked = equipmentOf(inputs);
  const unsure = inputs.unsure?.includes('equipment') ?? false;
  const none = hasNoEquipment(inputs);
  const thinking = thinkingOf(inputs);
  const turbine = inputs.generator === 'gas-turbine';

  // Ticking something ends the thinking about it.
  const set = (now: readonly Equipment[], open: boolean): void =>
    update((before) => {
      const after = withEquipment(before, now, open);
      return withThinking(after, thinkingOf(after));
    });
  const isThoughtOf = ({ fact, answers: [answer] }: Equipment): boolean =>
    additionsIn(thinking).some((addition) => FACT_OF[addition] === fact) &&
    ['yes', 'fuel-cell', inputs.change?.heater ?? 'fan'].includes(answer);
  const candidates = ADDITIONS.filter((addition) => !inline && !hasTicked(inputs, addition));

  return (
    <fieldset aria-label={t(HOME_FORM.title)}>
      <Tiles small={inline}>
        {EQUIPMENT.map((each, at) => (
          <Tile
            key={at}
            label={each.label}
            note={isThoughtOf(each) ? WHAT_IF_LINKS.considering : inline ? undefined : each.note}
            drawing={each.drawing}
            thinking={isThoughtOf(each)}
            checked={ticked.includes(each)}
            onChange={() =>
              set(
                ticked.includes(each) ? ticked.filter((other) => other !== each) : [...ticked, each],
                unsure,
              )
            }
          />
        ))}
        {(!inline || ticked.length === 0) && (
          <Tile label={HOME_FORM.none} drawing={BARE_HOUSE} checked={none} onChange={() => set([], none)} />
        )}
      </Tiles>
      {(!inline || unsure) && (
        <Checkbox label={HOME_FORM.unsure} checked={unsure} onChange={(checked) => set(ticked, checked)} />
      )}
      {(turbine || (!inline && inputs.generator === 'gas-engine')) && (
        <Checkbox
          label={HOME_FORM.turbine}
          checked={turbine}
          onChange={(checked) => update({ generator: checked ? 'gas-turbine' : 'gas-engine' })}
        />
      )}
      {candidates.length > 0 && (
        <Disclosure summary={WHAT_IF_LINKS.thinking} initiallyOpen={thinking.length > 0}>
          <div>
            {candidates.map((addition) => (
              <Checkbox
                key={addition}
                label={thinkingOfOne(addition)}
                checked={thinking.includes(addition)}
                onChange={() => update((now) => toggleThinking(now, addition))}
              />
            ))}
          </div>
        </Disclosure>
      )}
    </fieldset>
  );
}
