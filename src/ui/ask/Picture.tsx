import type { ReactElement } from 'react';
import type { Equipment } from '../../advice/equipment.ts';

const FLAME = 'c-4 4-5 6-5 8a5 5 0 0 0 10 0c0-2-1-4-5-8z';
const wave = (x: number, y: number): string => `M${x} ${y}c-3-3 3-5 0-8s3-5 0-8`;

/** Outlines, then what is drawn in the accent colour, on a grid of 64 by 48. */
const PATHS: Record<Equipment | 'none', readonly [outline: string, accent: string]> = {
  'fuel-cell': ['M10 43V5h20v38M34 43V13h20v30M5 43h54M15 11h10M15 36h10', 'M46 18l-6 10h8l-6 10'],
  'gas-engine': ['M8 43V19h28v24M41 43V5h15v38M4 43h56M13 26h6M13 31h6M13 36h6', 'M30 24l-5 7h6l-5 7'],
  roomHeating: ['M4 43l9-14h38l9 14zM23 29l-4 14M41 29l4 14', wave(22, 23) + wave(32, 23) + wave(42, 23)],
  bathDryer: [
    'M18 4h28v7H18zM7 30h50M10 30v4a8 8 0 0 0 8 8h28a8 8 0 0 0 8-8v-4M17 42v3M47 42v3',
    'M25 16l-3 9M32 16v9M39 16l3 9',
  ],
  condensingHeater: ['M19 3h26v34H19zM24 9h16M25 37v8M32 37v8M39 37v8', `M32 17${FLAME}`],
  none: ['M10 24L32 5l22 19M16 20v23h32V20', 'M26 31h12'],
};

export function Picture({ of }: { readonly of: Equipment | 'none' }): ReactElement {
  const [outline, accent] = PATHS[of];
  return (
    <svg
      viewBox="0 0 64 48"
      width="64"
      height="48"
      fill="none"
      strokeWidth="2"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={outline} stroke="var(--muted)" />
      <path d={accent} stroke="var(--accent)" strokeWidth="2.5" />
    </svg>
  );
}
