export default function OtherSupplier(_props: { readonly onDone: () => void }): null {
  return null;
}
