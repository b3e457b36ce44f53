import type { TariffDocument } from '../../catalog/files.ts';
import type { Day } from '../../engine/calendar.ts';
import type { Forms, Households } from '../../storage/draft.ts';
import type { Undos } from '../../storage/undo.ts';

/** Each is stored as text under its own name. None of them goes into a link or a file. */
export const SETTINGS = ['language', 'staff-mode', 'staff-name', 'staff-contact', 'public-address'] as const;
export type Setting = (typeof SETTINGS)[number];

/** With `visitsLeft`, everything was erased but the visits, whose store would not open. */
export type Erasure = 'erased' | 'visitsLeft';

/** What the user is to be told about the device's storage. */
export type StorageNotice =
  | Erasure
  | 'inherited'
  | 'draftUnstored'
  | 'tariffsUnstored'
  | 'settingsUnstored'
  | 'draftUnreadable'
  | 'tariffsUnreadable';

/** All that the page holds. What belongs to a household is in its draft, and the rest belongs to the device. */
export interface AppState extends Households {
  readonly tariffs: readonly TariffDocument[];
  readonly settings: Readonly<Record<Setting, string>>;
  readonly deviceForms: Forms;
  readonly undos: Undos;

  // The rest lasts only as long as the page.
  readonly today: Day;
  readonly notices: Readonly<Partial<Record<StorageNotice, boolean>>>;
  /** It changes whenever another household takes the screen, so that the screens drop whatever they remember. */
  readonly generation: number;
  /** The draft's visit has just been opened from the list, so its name may be shown. */
  readonly justOpened?: boolean;
  /** The list of visits opens at once when it is `asked` for. Once it has been `seen`, Back finds it covered. */
  readonly visitList?: 'asked' | 'seen';
}

/** Until the mode is set, a device with a staff member's name is taken to be theirs. */
export const isStaff = ({ settings }: AppState): boolean =>
  settings['staff-mode'] ? settings['staff-mode'] === 'on' : settings['staff-name'].trim() !== '';
