// What the programs in this folder share.
export interface Row {
  id: number;
  name: string;
  nick?: string;
  at: Date;
  status: 'a' | 'b';
  tags: string[];
  owner: { name: string; age: number };
}
export declare const rows: Row[];
export declare const flag: boolean;
