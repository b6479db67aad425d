// UTF-8 and base64url. These globals are not part of the language, and an old engine may lack them,
// so they are only touched when a cursor is made or read.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
declare function btoa(binary: string): string;
declare function atob(base64: string): string;

export function toUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Bytes that are not valid UTF-8 become U+FFFD, so the caller must check the result. */
export function fromUtf8(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** There is no padding. */
export function toBase64Url(bytes: number[]): string {
  const base64 = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** `undefined` if the text is not base64url. */
export function fromBase64Url(text: string): Uint8Array | undefined {
  if (/[^\w-]/.test(text) || text.length % 4 === 1) return undefined;
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
