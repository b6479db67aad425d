// The bytes of a cursor: a version, the order's mark, JSON text and a checksum, in base64url.

// Every runtime has these, but they are not part of the language.
declare function btoa(binary: string): string;
declare function atob(base64: string): string;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const VERSIONS = [1, 2];
const MARK_START = 1;
const JSON_START = 5;
const CHECKSUM_BYTES = 4;

export interface Contents {
  readonly version: number;
  readonly mark: number;
  readonly json: string;
}

export function seal({ version, mark, json }: Contents): string {
  const body = [version, ...bytesOf(mark), ...new TextEncoder().encode(json)];
  const binary = [...body, ...bytesOf(crc32(body))].map((byte) => String.fromCharCode(byte));
  return btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws unless `seal` would give exactly this text, which tests the checksum. */
export function unseal(text: string): Contents {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const contents = {
    version: bytes[0],
    mark: new DataView(bytes.buffer).getUint32(MARK_START),
    json: new TextDecoder().decode(bytes.subarray(JSON_START, -CHECKSUM_BYTES)),
  };
  const isSealed = VERSIONS.includes(contents.version) && seal(contents) === text;
  if (!isSealed) throw new RangeError('Not a sealed cursor');
  return contents;
}

export function checksumOf(text: string): number {
  return crc32(new TextEncoder().encode(text));
}

/** The CRC-32 of zip and PNG, in its usual form: a long division of the bytes, a bit at a time. */
function crc32(bytes: Iterable<number>): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The four bytes of a 32-bit number, highest first. */
function bytesOf(word: number): number[] {
  return [24, 16, 8, 0].map((shift) => (word >>> shift) & 0xff);
}
