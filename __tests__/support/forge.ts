import { crc32 } from 'node:zlib';

/** Writes a cursor from the documented format alone. */
export function forge(fingerprint, json, version = 1) {
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const body = Buffer.concat([Buffer.of(version), word(fingerprint), Buffer.from(json)]);
  return Buffer.concat([body, word(crc32(body))]).toString('base64url');
}
