// A field shows its unit beside the number, and a bare number takes that unit.

const NUMBER = String.raw`[-+−]?[.,]?\d[\d.,/ ]*?(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`);
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER}) +([\p{L}%°]\S*)$`, "u");

export const isBare = (text) => BARE.test(text.trim());
export const withUnit = (text, unit) => (unit && isBare(text) ? `${text.trim()} ${unit}` : text);

/** What goes in the box, and the unit beside it. With `is_unit_fixed`, another unit stays in the box. */
export function parted(text, { is_amount, unit = "", is_unit_fixed }) {
  if (!is_amount) return { text, unit: "" };
  const [, number, own] = WITH_UNIT.exec(text) ?? [];
  if (own && (own === unit || !is_unit_fixed)) return { text: number, unit: own };
  // A number that the file has without a unit must not seem to have one.
  return { text, unit: isBare(text) && Number(text) !== 0 ? "" : unit };
}
