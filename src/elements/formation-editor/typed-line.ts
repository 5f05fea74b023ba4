/** The parts of what is typed for a new line. The amount is still text, since languages write numbers differently. */
export interface TypedLine {
  readonly name: string;
  readonly amount?: string;
  readonly measure?: string;
}

const AMOUNT = String.raw`(?<amount>\d{1,3}(?:\s\d{3})+(?!\S)|\d+(?:[.,]\d+)*)`;
const MEASURE = String.raw`(?<measure>l|lit(?:re|er)s?|gal|m[3³]|kg|t|rds|rounds|Schuss|coups)`;

/** These begin with a number that counts nothing: “81 mm mortar”, “5 t truck”, “4x4 truck”. */
const SIZE_FIRST =
  /^(?:[\d\s.,]+(?:mm|cm|m|in|inch|cal|pdr|lb|kg|t|tons?|tonnes?|kW)|\d+x\d+)(?![\p{L}\d-])/iu;

const WITH_MEASURE = new RegExp(String.raw`^${AMOUNT}\s*${MEASURE}\s+(?:(?:of|de)\s+)?(?<name>.+)$`, 'i');

/** A number at the end needs a sign, since it is usually part of the name, as in “Leopard 2”. */
const FORMS = [
  String.raw`^${AMOUNT}$`,
  String.raw`^${AMOUNT}\s*(?:[×*]|x(?!(?<=\sx)[\p{L}\d-]))\s*(?<name>.*)$`,
  String.raw`^${AMOUNT}\s+(?<name>.+)$`,
  String.raw`^(?<name>.+?)(?:\sx|[×*:=])\s*${AMOUNT}$`,
].map((form) => new RegExp(form, 'iu'));

/** Reads “120”, “14 x Warrior”, “14 Warrior” or “Warrior: 14”, and with `hasMeasure` also “5000 l diesel”. */
export function readTypedLine(typed: string, hasMeasure: boolean): TypedLine {
  const text = typed.trim();
  const forms = [...(hasMeasure ? [WITH_MEASURE] : []), ...(SIZE_FIRST.test(text) ? FORMS.slice(-1) : FORMS)];
  const parts = forms.map((form) => form.exec(text)?.groups).find(Boolean);
  return parts ? { ...parts, name: parts.name?.trim() ?? '' } : { name: text };
}
