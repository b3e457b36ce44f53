export default function BillCalculator(): null {
  return null;
}
