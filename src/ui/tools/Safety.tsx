export default function Safety(): null {
  return null;
}
