// Bytes as text, 13 bits to two characters. Base64 would put the one-file page over its limit.
// The 91 characters run from `#` to `~`, without the `<` that could end a script element.

/** @param {Uint8Array} bytes */
export function toBase91(bytes) {
  /** @param {number} digit */
  const character = (digit) => String.fromCharCode(digit + (digit < 25 ? 35 : 36));
  let text = "";
  for (let bit = 0; bit < 8 * bytes.length; bit += 13) {
    const [low = 0, middle = 0, high = 0] = bytes.subarray(bit >> 3, (bit >> 3) + 3);
    const value = ((low | (middle << 8) | (high << 16)) >> (bit & 7)) & 8191;
    text += character(value % 91) + character(Math.floor(value / 91));
  }
  return text;
}

/**
 * Its source goes into the page, so it may use nothing outside itself.
 * @param {string} text
 * @param {number} length in bytes
 */
export function fromBase91(text, length) {
  /** @param {number} at */
  const digit = (at) => text.charCodeAt(at) - (text.charCodeAt(at) < 60 ? 35 : 36);
  const bytes = new Uint8Array(length);
  for (let index = 0, at = 0, held = 0, bits = 0; index < length; index++) {
    if (bits < 8) {
      held |= (digit(at) + 91 * digit(at + 1)) << bits;
      at += 2;
      bits += 13;
    }
    bytes[index] = held;
    held >>= 8;
    bits -= 8;
  }
  return bytes;
}
