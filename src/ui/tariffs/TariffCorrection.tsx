export default function TariffCorrection(): null {
  return null;
}
