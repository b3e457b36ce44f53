const STEP = 0.02;
const SMALLEST = 0.4;
/** Paper may break a line a little earlier than the screen does. */
const FULL = 0.985;

/**
 * Scales the content down until it fits its parent. A transform, because browsers have a minimum font
 * size. The content is laid out wider by as much, so that it still spans the sheet. It returns the scale.
 */
export function fit(content: HTMLElement): number {
  const room = (content.parentElement?.clientHeight ?? 0) * FULL;
  const fits = (scale: number): boolean => {
    content.style.setProperty('--scale', scale.toFixed(2));
    return content.offsetHeight * scale <= room && content.scrollWidth <= content.clientWidth;
  };
  content.style.minHeight = '0';
  let scale = 1.1;
  while (!fits(scale) && scale - STEP > SMALLEST) scale -= STEP;
  content.style.minHeight = '';
  return scale;
}
