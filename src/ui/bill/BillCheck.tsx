export default function BillCheck(): null {
  return null;
}
