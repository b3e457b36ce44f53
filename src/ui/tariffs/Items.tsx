import { useRef, type ReactElement, type ReactNode } from 'react';
import { limitsOf } from '../../catalog/schema-parts.ts';
import { removeItem, TABLE } from '../../i18n/entered/table.ts';
import type { Text } from '../../i18n/text.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/hooks.ts';
import { changeThenFocus, firstField } from './focus.ts';
import { at, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

interface Props<Item> {
  readonly slot: Omit<Slot<Item[] | undefined>, 'set'> & Pick<Slot<Item[]>, 'set'>;
  readonly title: (item: Item, index: number) => Text;
  /** `bare` has no frame and no title while there is only one. */
  readonly look: 'band' | 'box' | 'bare';
  readonly addLabel: Text;
  readonly blank: () => Item;
  /** The item to start typing in after adding one. Default: the new one. */
  readonly startAt?: number;
  readonly children: (item: Slot<Item>, index: number) => ReactNode;
}

/** A list that the user adds to and removes from, within the format's limits. */
export function Items<Item>(props: Props<Item>): ReactElement {
  const { slot, title, look, addLabel, blank, startAt = -1, children } = props;
  const { value: items = [], set: onChange } = slot;
  const { least = 0, most = Infinity } = limitsOf(slot.schema, items);
  const t = useT();
  const list = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);
  const bare = look === 'bare' && items.length === 1;

  const add = (): void =>
    changeThenFocus(
      () => onChange([...items, blank()]),
      () => firstField([...(list.current?.querySelectorAll(':scope > [data-item]') ?? [])].at(startAt)),
    );
  const remove = (index: number): void =>
    changeThenFocus(
      () => onChange(items.toSpliced(index, 1)),
      () => adder.current,
    );

  return (
    <div ref={list} className={layout.tight}>
      {items.map((item, index) => (
        <div
          key={index}
          data-item
          role={bare ? undefined : 'group'}
          aria-label={bare ? undefined : t(title(item, index))}
          className={styles[bare ? 'part' : look === 'bare' ? 'box' : look]}
        >
          {!bare && (
            <div className={styles.head}>
              <p className={styles.title}>{t(title(item, index))}</p>
              {items.length > least && (
                <Button
                  look="link"
                  aria-label={t(removeItem(title(item, index)))}
                  onClick={() => remove(index)}
                >
                  {t(TABLE.remove)}
                </Button>
              )}
            </div>
          )}
          {children(at({ ...slot, value: items }, index), index)}
        </div>
      ))}
      <div className={layout.row}>
        {items.length < most && (
          <Button ref={adder} look={look === 'bare' ? 'link' : 'plain'} onClick={add}>
            {t(addLabel)}
          </Button>
        )}
      </div>
    </div>
  );
}
