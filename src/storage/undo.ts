import type { Inputs } from '../advice/inputs.ts';
import type { TariffDocument } from '../catalog/files.ts';
import type { Text } from '../engine/text.ts';
import type { Forms, Households } from './draft.ts';
import type { Visit } from './visit.ts';

/** What an action displaced. Undoing puts back whichever parts are present. */
export interface Undo {
  /** What the user is told was done. */
  readonly message?: Text;
  readonly households?: Households;
  readonly inputs?: Partial<Inputs>;
  readonly tariffs?: readonly TariffDocument[];
  readonly deviceForms?: Forms;
  readonly visits?: readonly Visit[];
}

/** Each kind of thing has an undo of its own, so that deleting a visit, say, cannot push out a cleared household. */
export const UNDO_KINDS = ['household', 'answers', 'tariffs', 'visits'] as const;
export type UndoKind = (typeof UNDO_KINDS)[number];
export type Undos = Readonly<Partial<Record<UndoKind, Undo>>>;
