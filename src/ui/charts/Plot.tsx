import {
  createContext,
  startTransition,
  use,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import styles from './chart.module.css';

/** The room that a chart has, in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** The size of its text. */
  readonly em: number;
}

/** A printed sheet provides this. It has a `scale` once it has been fitted to its page. */
export const PaperContext = createContext<{ readonly scale?: number } | undefined>(undefined);

interface Props {
  readonly className?: string;
  /** The chart's figures in words, for a screen reader. A chart has none if the text beside it says the same. */
  readonly description?: string;
  /** It is shown if the chart's script cannot be loaded. Default: a notice that says so. */
  readonly failed?: ReactNode;
  readonly children: (size: Size) => ReactNode;
}

const sizeOf = (box: HTMLElement): Size => ({
  width: box.offsetWidth,
  height: box.offsetHeight,
  em: Number.parseFloat(getComputedStyle(box).fontSize),
});

/**
 * The box that a Recharts chart is drawn in. The style sheet gives it its size, so nothing moves when the chart comes.
 * On a screen the chart is drawn after the text has been painted. On paper it is drawn at once, as printing does not wait.
 */
export function Plot({ className = '', description, failed, children }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const paper = use(PaperContext);
  const [size, setSize] = useState<Size>();

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    if (paper) return paper.scale ? setSize(sizeOf(element)) : undefined;
    const observer = new ResizeObserver(() => startTransition(() => setSize(sizeOf(element))));
    observer.observe(element);
    return () => observer.disconnect();
  }, [paper]);

  return (
    <div ref={box} className={`${styles.plot} ${className}`}>
      {description && !paper && <p className={layout.hidden}>{description}</p>}
      <div className={styles.canvas}>
        <Guard loading={null} failed={failed}>
          {size && size.width > 0 && children(size)}
        </Guard>
      </div>
    </div>
  );
}
