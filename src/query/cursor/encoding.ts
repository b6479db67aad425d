// UTF-8 and base64url. `TextEncoder`, `TextDecoder`, `btoa` and `atob` are not part of the language,
// and some engines lack them.

const BASE64_URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** The text must not contain a lone surrogate. */
export function toUtf8(text: string): number[] {
  // `encodeURIComponent` leaves some ASCII characters as they are, and writes other bytes as `%C3`.
  const pieces = encodeURIComponent(text).match(/%..|./g) ?? [];
  return pieces.map((piece) =>
    piece.length > 1 ? parseInt(piece.slice(1), 16) : piece.charCodeAt(0),
  );
}

/** `undefined` if the bytes are not valid UTF-8. */
export function fromUtf8(bytes: number[]): string | undefined {
  try {
    return decodeURIComponent(
      bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
    );
  } catch (error) {
    if ((error as Error).name === 'URIError') return undefined;
    throw error;
  }
}

/** Each three bytes become four characters of six bits each. There is no padding. */
export function toBase64Url(bytes: number[]): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = (bytes[at] << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    for (const shift of [18, 12, 6, 0]) text += BASE64_URL[(bits >> shift) & 63];
  }
  return text.slice(0, Math.ceil((bytes.length * 4) / 3));
}

/** Text that is not base64url gives meaningless bytes, so the caller must check the result. */
export function fromBase64Url(text: string): number[] {
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at += 4) {
    let bits = 0;
    for (let nth = 0; nth < 4; nth++)
      bits = (bits << 6) | BASE64_URL.indexOf(text.charAt(at + nth));
    for (const shift of [16, 8, 0]) bytes.push((bits >> shift) & 255);
  }
  return bytes.slice(0, Math.floor((text.length * 3) / 4));
}
