// The bytes of a cursor, in base64url: a version, the order's fingerprint, JSON text and a
// checksum.
import { damagedCursor } from '../error';
import { fromBase64Url, fromUtf8, toBase64Url, toUtf8 } from './encoding';

const VERSIONS = [1, 2];
const FINGERPRINT_START = 1;
const JSON_START = 5;
const CHECKSUM_BYTES = 4;

export interface Contents {
  readonly version: number;
  readonly fingerprint: number;
  readonly json: string;
}

export function encodeEnvelope({ version, fingerprint, json }: Contents): string {
  const body = [version, ...bytesOf(fingerprint), ...toUtf8(json)];
  return toBase64Url([...body, ...bytesOf(crc32(body))]);
}

/**
 * Throws unless encoding the result gives exactly this text again, which also checks the checksum.
 */
export function decodeEnvelope(text: unknown): Contents {
  const bytes = typeof text === 'string' && fromBase64Url(text);
  if (!bytes || !VERSIONS.includes(bytes[0])) throw damagedCursor();
  const json = fromUtf8(bytes.slice(JSON_START, -CHECKSUM_BYTES));
  const fingerprint = bytes
    .slice(FINGERPRINT_START, JSON_START)
    .reduce((word, byte) => word * 256 + byte, 0);
  const contents = { version: bytes[0], fingerprint, json };
  if (encodeEnvelope(contents) !== text) throw damagedCursor();
  return contents;
}

export function checksumOf(text: string): number {
  return crc32(toUtf8(text));
}

/** The CRC-32 that zip and PNG use, computed one bit at a time. */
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
