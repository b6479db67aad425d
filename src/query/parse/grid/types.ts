import type { Sign } from '../../../core/plan';

/** One entry of a grid's sort state, as the grid wrote it. */
export type Entry = Record<string, unknown>;

/** What an entry asks for. */
export interface GridEntry extends Priority {
  readonly name: string;
  readonly isDescending: boolean;
  readonly nulls?: Sign;
}

export interface Priority {
  /** AG Grid's priority. The lowest comes first. */
  readonly sortIndex?: number;
  /** Ant Design's priority. The highest comes first. */
  readonly multiple?: number;
}
