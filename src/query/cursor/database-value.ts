/** A key's value as a database wrote it. Only that database can compare it: see `sql/keyset.ts`. */
export class DatabaseValue {
  constructor(
    readonly type: string,
    readonly text: string,
  ) {}

  /** This is a stored format: see docs/cursor-format.md. */
  toJSON(): [type: string, text: string] {
    return [this.type, this.text];
  }

  static fromJson(json: unknown): DatabaseValue | null {
    if (json === null) return null;
    const [type, text] = json as unknown[];
    if (typeof type !== 'string' || typeof text !== 'string') throw new TypeError('Not a value');
    return new DatabaseValue(type, text);
  }
}
