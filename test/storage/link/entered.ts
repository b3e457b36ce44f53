/** An entered supplier, with so many plans besides its general tariff. Every name is 60 characters long. */
export function enteredSupplier(planCount, { warnings = false } = {}) {
  const source = { grade: 'entered', asOf: '2026-12-01', document: '検針票' };
  const long = (name) => name.padEnd(60, '長いなまえ');
  // Text that deflate cannot shrink much.
  const noise = (seed) =>
    Array.from({ length: 500 }, (_, at) =>
      String.fromCodePoint(0x4e_00 + ((seed * 977 + at * at * 31) % 9973)),
    ).join('');
  const edition = (plan, unit, rest) => ({
    format: '1',
    supplier: 'mine',
    plan,
    effective: '2026-01-01',
    name: long(plan),
    prices: {
      tax: 'included',
      source,
      seasons: [
        {
          months: Array.from({ length: 12 }, (_, index) => String(index + 1)),
          bands: [{ name: 'A', basic: '1000', unit: String(unit) }],
        },
      ],
    },
    ...rest,
  });
  const conditions = [{ kind: 'housing', oneOf: ['dedicated'], source }];
  return [
    { format: '1', id: 'mine', name: long('わがまちガス') },
    edition('general', 200),
    ...Array.from({ length: planCount }, (_, index) =>
      edition(`plan-${index + 1}`, 199 - index, { conditions, ...(warnings && { warning: noise(index) }) }),
    ),
  ];
}
