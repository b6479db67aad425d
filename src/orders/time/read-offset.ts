// Reads the zone at the end of a lower-case text.
import { show } from '../../core/errors';
import { Unreadable } from '../unreadable';
import { OFFSET_FORMS } from './forms';
import { clockFields, matchFirst } from './match';

/** The North American zones that mail headers define. Elsewhere `CST` could be China or Cuba. */
const MAIL_ZONE = /^ ([ecmp])([sd])t$/;
const MAIL_HOURS: Record<string, number> = { e: -5, c: -6, m: -7, p: -8 };

/** Seconds east of UTC. */
export function readOffset(text: string, allowsZoneName: boolean): number | Unreadable {
  const mail = allowsZoneName && MAIL_ZONE.exec(text);
  if (mail) {
    const [, region, season] = mail;
    return (MAIL_HOURS[region] + (season === 'd' ? 1 : 0)) * 3600;
  }

  const offset = matchFirst(OFFSET_FORMS, text);
  if (!offset)
    return new Unreadable(`${show(text.trim())} is not a time or an offset, such as Z or +09:00`);
  const [hour, minute, second] = clockFields(offset);
  if (hour > 23 || minute > 59 || second > 59) return new Unreadable('there is no such offset');
  const size = hour * 3600 + minute * 60 + second;
  return offset.fields.sign === '-' ? -size : size;
}
