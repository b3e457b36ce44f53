/** A figure and what stood in brackets, or after a ※, beside it. */
interface Annotated {
  readonly figure: string;
  readonly remark: string;
}

const ANNOTATED = /^([^()[\]【】※]*\d[^()[\]【】※]*?) ?(?:[([【](.*)[)\]】]|[※*](.*))$/;
const WRAPPED = /^[([【]([^()]*(?:円|m3)|¥[^()]*)[)\]】]$/;
const NOT_THIS_MONTH =
  /[前昨先比差均+]|あたり|当たり|基本|税額|消費税|税抜|割引|値引|単価|電気|水道|last|prev/;
const IN_YEN = /(?<![-\d,.])(?:¥ ?\d[\d,]*(?![\d.,/])|\d[\d,]* ?円(?!\/))/;
const IN_VOLUME = /(?<![-\d,.])\d[\d,.]* ?(?:m\^?3|立方メートル|立米)(?!\/)/;

/** The bill that a remark such as 18,294円・31日間 gives for its own month. */
export const amountIn = (remark: string): string | undefined =>
  NOT_THIS_MONTH.test(remark) ? undefined : IN_YEN.exec(remark)?.[0];

/** Takes 74m3(18,294円) apart. Of a volume and an amount, the volume is the figure, whichever comes first. */
export function annotated(text: string): Annotated | undefined {
  const wrapped = WRAPPED.exec(text)?.[1];
  if (wrapped) return { figure: wrapped, remark: '' };
  const [, figure, bracketed, noted] = ANNOTATED.exec(text) ?? [];
  if (!figure) return undefined;
  const remark = bracketed ?? noted ?? '';
  const volume = IN_YEN.test(figure) && !NOT_THIS_MONTH.test(remark) && IN_VOLUME.exec(remark)?.[0];
  if (volume) return { figure: volume, remark: figure };
  // 96(kwh) is a figure with its unit.
  return /^(円|m\^?3|kwh|日|%)$/.test(remark) && /\d$/.test(figure)
    ? { figure: figure + remark, remark: '' }
    : { figure, remark };
}
