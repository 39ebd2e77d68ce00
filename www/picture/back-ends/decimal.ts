/** At most two places, with no trailing zeros and no exponent. */
export function decimal(value: number): string {
  return String(Math.round(value * 100) / 100);
}
