import type { ReactElement } from 'react';
import { supplierOf, type TariffDocument } from '../../catalog/files.ts';
import { firstBillDay } from '../../engine/lookup.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { bandsOf, SHEET_TITLE } from '../../entered/documents.ts';
import {
  editionToChange,
  subjectOf,
  isBundled,
  isEdition,
  sitePlan,
  successorOf,
  supplierIn,
  type PlanName,
  type Shelf,
} from '../../entered/entered.ts';
import { supersededOn } from '../../i18n/entered/correction.ts';
import { actOn, adjustedIn, ENTERED, removed, reverted, withAdjustment } from '../../i18n/entered/files.ts';
import { join, list, say, type Text } from '../../i18n/text.ts';
import { tariffsOf } from '../../storage/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useT, useTariffs } from '../state/hooks.ts';
import { go, useRoute } from '../state/route.ts';
import { editAddress, useShelf } from '../state/shelf.ts';
import type { Changes } from './changes.ts';
import { changeThenFocus } from './focus.ts';
import styles from './tariffs.module.css';

interface Row {
  readonly name: Text;
  readonly detail: Text;
  /** The plan that its editor opens. A file about a supplier of the site has none. */
  readonly plan?: PlanName;
  /** The entry corrects a plan of the site, which comes back without it. */
  readonly corrects: boolean;
  /** The documents that are removed with the row. A supplier of the user's own goes whole with its general tariff. */
  readonly documents: readonly TariffDocument[];
  readonly message: Text;
}

function rowOf(shelf: Shelf, last: TariffDocument): Row {
  const id = supplierOf(last);
  const whole = !isBundled(shelf, id) && isEdition(last) && last.plan === GENERAL;
  const documents = whole
    ? tariffsOf(shelf.tariffs, id)
    : shelf.tariffs.filter((each) => subjectOf(each) === subjectOf(last));
  const supplier = supplierIn(shelf.catalog, id)?.name ?? say(id, id);
  if (!isEdition(last))
    return { name: supplier, detail: list([]), corrects: true, documents, message: reverted(supplier) };
  const { prices, printedAdjustment } = last;
  const sources = bandsOf(last).map(({ source }) => source ?? prices.source);
  const titles = sources.flatMap(({ grade, document }) => (grade === 'entered' && document) || []);
  const successor = successorOf(shelf, last);
  const parts = [
    ...[...new Set(titles)].filter((title) => title !== SHEET_TITLE),
    last.enteredAs && adjustedIn(last.enteredAs.month),
    printedAdjustment && Number(printedAdjustment.yen) !== 0 && withAdjustment(printedAdjustment),
    successor && supersededOn(firstBillDay(successor)),
  ];
  const name = join([supplier, last.name], say(' ', ': '));
  const corrects = sitePlan(shelf, last) !== undefined;
  return {
    name,
    detail: join(parts, say('。', '. ')),
    plan: editionToChange(shelf, last),
    corrects,
    message: corrects ? reverted(name) : removed(whole ? supplier : name),
    documents,
  };
}

/** Every plan that was entered on this device, to edit or to take away. */
export function EnteredList({ store }: Pick<Changes, 'store'>): ReactElement | null {
  const t = useT();
  const shelf = useShelf();
  const route = useRoute();
  const leftOut = useTariffs().faults.length > 0;
  // A supplier of the user's own is listed by its plans.
  const listed = shelf.tariffs.filter((each) => isEdition(each) || isBundled(shelf, each.id));
  const latest = new Map(listed.map((document) => [subjectOf(document), document]));
  if (shelf.tariffs.length === 0) return null;

  const action = (label: Text, name: Text, onClick: () => void): ReactElement => (
    <Button aria-label={t(actOn(label, name))} onClick={onClick}>
      {t(label)}
    </Button>
  );
  const edit = (plan: PlanName): void =>
    changeThenFocus(
      () => go(editAddress(route, plan)),
      () => document.querySelector('main h2[tabindex]'),
    );
  const drop = ({ message, documents }: Row): boolean =>
    store(
      shelf.tariffs.filter((each) => !documents.includes(each)),
      message,
    );

  return (
    <div className={styles.ruled}>
      <h3>{t(ENTERED.title)}</h3>
      <ul className={styles.list}>
        {[...latest].map(([subject, last]) => {
          const row = rowOf(shelf, last);
          const { name, plan } = row;
          return (
            <li key={subject}>
              <div>
                <p className={styles.title}>{t(name)}</p>
                <p className={layout.muted}>{t(row.detail)}</p>
              </div>
              {plan && action(ENTERED.edit, name, () => edit(plan))}
              {action(row.corrects ? ENTERED.revert : ENTERED.remove, name, () => drop(row))}
            </li>
          );
        })}
      </ul>
      {leftOut && (
        <div className={layout.row}>
          <Button look="danger" onClick={() => store([], ENTERED.removedAll)}>
            {t(ENTERED.removeAll)}
          </Button>
        </div>
      )}
    </div>
  );
}
