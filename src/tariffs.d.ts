/** The files of `tariffs/`, checked and parsed at build time by `build/tariffs.ts`. */
declare module 'virtual:tariffs' {
  const files: readonly { readonly path: string; readonly data: unknown }[];
  export default files;
}

/** The catalog of those files, made at build time too. */
declare module 'virtual:catalog' {
  const catalog: import('./engine/tariff.ts').Catalog;
  export default catalog;
}
