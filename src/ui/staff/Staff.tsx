import type { ReactElement } from 'react';
import { HANDOVER } from '../../i18n/answer/sending.ts';
import { STAFF } from '../../i18n/staff/staff.ts';
import { ERASE } from '../../i18n/staff/backup.ts';
import { dueCount, plannedCount } from '../../i18n/staff/list.ts';
import type { Text } from '../../i18n/text.ts';
import { hasHousehold, isUnsaved } from '../../storage/draft.ts';
import { LONGEST_ADDRESS, reachOf, readAddress } from '../../storage/link/address.ts';
import { isDue } from '../../storage/visit.ts';
import { Disclosure } from '../controls/Disclosure.tsx';
import type { FieldProps } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { Tag } from '../controls/Tag.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useActions, useAppState, useInputs, useSetting, useT, useToday } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useSettled } from '../state/settled.ts';
import type { Setting } from '../state/state.ts';
import { ErasePanel } from './ErasePanel.tsx';
import { NextCustomer } from './NextCustomer.tsx';
import { useVisitList } from './queries.ts';

const LONGEST_NAME = 60;
const LONGEST_CONTACT = 100;
/** A half-typed address is not scolded. */
const PAUSE_MS = 600;

function addressError(typed: string): Text | undefined {
  if (!typed.trim()) return undefined;
  const address = readAddress(typed);
  if (!address) return STAFF.badAddress;
  return reachOf(address) === 'device' ? STAFF.loopbackAddress : undefined;
}

interface SettingProps extends FieldProps {
  readonly name: Setting;
  readonly maxLength: number;
}

function SettingField({ name, error, ...field }: SettingProps): ReactElement {
  const value = useSetting(name);
  const { setSetting } = useActions();
  const unstored = useAppState(({ notices }) => notices.settingsUnstored);
  return (
    <TextField
      {...field}
      value={value}
      error={error ?? (unstored && value ? HANDOVER.notStored : undefined)}
      onChange={(text) => setSetting(name, text)}
    />
  );
}

/** The staff's menu. It is one tap from a household's screen, so it shows no household's name or note. */
export function Staff(): ReactElement {
  const t = useT();
  const { undo, setSetting, showVisitList } = useActions();
  const displaced = useAppState(({ undos }) => undos.household?.households);
  const household = hasHousehold(useInputs());
  const address = useSettled(useSetting('public-address'), PAUSE_MS);
  const today = useToday();
  const { data, isPending } = useVisitList();
  const visits = data?.visits ?? [];
  const due = visits.filter((visit) => isDue(visit, today)).length;
  const planned = visits.filter((visit) => visit.planned).length;
  const lost =
    !isPending && [displaced?.draft, displaced?.waiting].some((draft) => draft && isUnsaved(draft, visits));
  const home = household ? ROUTES.result : ROUTES.start;
  return (
    <Screen title={STAFF.title} back={home}>
      {household && (
        <div className={layout.fields}>
          <Link look="primary" to={ROUTES.save}>
            {t(STAFF.save)}
          </Link>
          <NextCustomer look="plain" />
        </div>
      )}
      <div>
        <Link look="row" to={ROUTES.visits} onGo={() => showVisitList('asked')}>
          <span>
            {t(STAFF.list)} {due > 0 && <Tag text={dueCount(due)} tone="caution" />}{' '}
            {planned > 0 && <Tag text={plannedCount(planned)} tone="good" />}
          </span>
        </Link>
        {(['prospects', 'outcomes'] as const).map((screen) => (
          <Link key={screen} look="row" to={ROUTES[screen]} onGo={() => showVisitList('asked')}>
            <span>
              {t(STAFF[screen])} <Tag text={STAFF.office} />
            </span>
          </Link>
        ))}
        {lost && (
          <Link look="row" to={ROUTES.result} onGo={() => undo('household')}>
            {t(STAFF.undo)}
          </Link>
        )}
        <Disclosure summary={STAFF.settings} initiallyOpen={useSetting('staff-name') === ''}>
          <p className={layout.muted}>{t(STAFF.staffHint)}</p>
          <SettingField name="staff-name" label={STAFF.staffName} maxLength={LONGEST_NAME} />
          <SettingField name="staff-contact" label={STAFF.staffContact} maxLength={LONGEST_CONTACT} />
          <SettingField
            name="public-address"
            label={STAFF.address}
            hint={STAFF.addressHint}
            error={addressError(address)}
            maxLength={LONGEST_ADDRESS}
          />
        </Disclosure>
        <Disclosure summary={ERASE.title}>
          <ErasePanel />
        </Disclosure>
        <Link look="row" to={home} onGo={() => setSetting('staff-mode', 'off')}>
          {t(STAFF.leave)}
        </Link>
      </div>
    </Screen>
  );
}
