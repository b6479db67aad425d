import { damagedCursor } from '../error';

/** A key's value as a database wrote it. Only that database can compare it: see `sql/keyset.ts`. */
export class DatabaseValue {
  constructor(
    readonly type: string,
    readonly text: string,
    /** The type as the database named it. A cursor does not store this. */
    readonly columnType = type,
  ) {}

  /** This is a stored format: see docs/cursor-format.md. */
  toJSON(): [type: string, text: string] {
    return [this.type, this.text];
  }

  static fromJson(json: unknown): DatabaseValue | null {
    if (json === null) return null;
    const [type, text] = Array.isArray(json) ? json : [];
    if (typeof type !== 'string' || typeof text !== 'string') throw damagedCursor();
    return new DatabaseValue(type, text);
  }
}
