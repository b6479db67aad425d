export interface Person {
  name: string;
  age: number;
  address?: { city: string | null };
  manager?: Person;
}

export interface Order {
  id: number;
  total: number;
  createdAt: Date;
  status: 'new' | 'paid' | 'sent';
  note?: string;
  tags: string[];
  customer: Person | null;
  'Avg. price': number;
}

export interface Rush extends Order {
  deadline: Date;
}

export declare const orders: Order[];
export declare const rushes: Rush[];

type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? [] : [never];

/** `typeOf(value).is<T>()` compiles only if the type of the value is `T` itself. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: Same<Actual, Expected>): void;
};
