import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';

interface Props extends Omit<ComponentProps<'button'>, 'className'> {
  readonly look?: 'primary' | 'plain' | 'link' | 'danger';
}

export function Button({ look = 'plain', type = 'button', ...rest }: Props): ReactElement {
  return <button type={type} className={styles[look]} {...rest} />;
}
