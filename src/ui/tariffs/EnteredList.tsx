import type { ReactElement } from 'react';
import { supplierOf, type TariffDocument } from '../../catalog/files.ts';
import { findSupplier, firstBillDay } from '../../engine/lookup.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { supersededOn } from '../../i18n/entered/correction.ts';
import { actOn, ENTERED, removed, reverted } from '../../i18n/entered/files.ts';
import { join, list, say, type Text } from '../../i18n/text.ts';
import { isBundled, isEdition, subjectOf, successorOf, type Shelf } from '../../entered/entered.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useT, useTariffs } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useShelf, type Changes } from './shelf.ts';
import styles from './tariffs.module.css';

interface Entry {
  readonly id: string;
  /** A whole supplier of the user's own, and not a correction to a bundled one. */
  readonly own: boolean;
  /** A plan that the user added to a bundled supplier. */
  readonly added?: boolean;
  readonly name: Text;
  readonly detail: Text;
  readonly documents: readonly TariffDocument[];
}

function entriesOf(shelf: Shelf): Entry[] {
  const idOf = (document: TariffDocument): string =>
    isBundled(shelf, supplierOf(document)) ? subjectOf(document) : supplierOf(document);
  return [...new Map(shelf.tariffs.map((document) => [idOf(document), document]))].map(([id, last]) => {
    const documents = shelf.tariffs.filter((document) => idOf(document) === id);
    const supplier = shelf.catalog.suppliers.find((each) => each.id === supplierOf(last));
    const own = !isBundled(shelf, supplierOf(last));
    if (own || !isEdition(last)) {
      const detail = list((own && supplier ? supplier.plans : []).map(({ latest }) => latest.name));
      return { id, own, documents, detail, name: supplier?.name ?? say(id, id) };
    }
    const edition = supplier?.plans
      .find((plan) => plan.id === last.plan)
      ?.editions.find(({ effective }) => effective === last.effective);
    const sources = (edition?.prices.seasons ?? []).flatMap(({ bands }) =>
      bands === GENERAL ? [] : bands.map(({ source }) => source ?? edition?.prices.source),
    );
    const titles = sources.flatMap((source) => (source?.grade === 'entered' && source.document) || []);
    const successor = successorOf(shelf, last);
    const detail = join(
      [list([...new Set(titles)]), successor && supersededOn(firstBillDay(successor))],
      say('。', '. '),
    );
    return {
      id,
      own,
      added: !findSupplier(shelf.bundled.catalog, last.supplier).plans.some((plan) => plan.id === last.plan),
      documents,
      detail,
      name: join([supplier?.name, edition?.name ?? last.plan], say(' ', ': ')),
    };
  });
}

interface Props {
  readonly store: Changes['store'];
  /** Without it, the user's own suppliers are only listed. */
  readonly onEdit?: (supplier: string) => void;
}

export function EnteredList({ store, onEdit }: Props): ReactElement | null {
  const t = useT();
  const shelf = useShelf();
  const leftOut = useTariffs().faults.length > 0;
  if (shelf.tariffs.length === 0) return null;

  const action = (label: Text, { name }: Entry, onClick: () => void): ReactElement => (
    <Button aria-label={t(actOn(label, name))} onClick={onClick}>
      {t(label)}
    </Button>
  );
  const drop = ({ own, added, name, documents }: Entry): boolean =>
    store(
      shelf.tariffs.filter((document) => !documents.includes(document)),
      own || added ? removed(name) : reverted(name),
    );

  return (
    <div className={layout.tight}>
      <h3>{t(ENTERED.title)}</h3>
      <ul className={styles.list}>
        {entriesOf(shelf).map((entry) => (
          <li key={entry.id}>
            <div>
              <p className={styles.title}>{t(entry.name)}</p>
              <p className={layout.muted}>{t(entry.detail)}</p>
            </div>
            {entry.own && !onEdit && <Link to={ROUTES.addSupplier}>{t(ENTERED.editElsewhere)}</Link>}
            {entry.own && onEdit && !leftOut && action(ENTERED.edit, entry, () => onEdit(entry.id))}
            {(!entry.own || onEdit) &&
              action(entry.own || entry.added ? ENTERED.remove : ENTERED.revert, entry, () => drop(entry))}
          </li>
        ))}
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
