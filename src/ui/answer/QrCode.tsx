import { memo, type ReactElement } from 'react';
import { encode } from 'uqr';

/** The white margin that a scanner needs, in modules. */
const QUIET_ZONE = 4;
/** A link up to this long can afford the error correction that survives a crease. */
const SHORT_LINK = 500;

interface Props {
  readonly link: string;
  readonly label: string;
}

/** Black on white in dark mode too. A style sheet can size it by `--modules`. */
export const QrCode = memo(function QrCode({ link, label }: Props): ReactElement {
  const { data, size } = encode(link, { ecc: link.length <= SHORT_LINK ? 'M' : 'L', border: QUIET_ZONE });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  const style: Record<string, number> = { '--modules': size };
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      style={style}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
});
