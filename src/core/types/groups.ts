// Every path of a row type, with the type of its values.
//
// Paths are listed one level at a time, in groups that share a type of value. For the row
//
//   { id: number; age: number; home: { city: string } }
//
// level 1 is Group<'id' | 'age', number> | Group<'home', { city: string }>,
// level 2 is Group<'home.city', string>, and level 3 is Group<'home.city.length', number>.
import type { NamesOf, Opaque, Present } from './names';
import type { Orderable, Unchecked } from './values';

/** Some names or paths, and the type of the values at all of them. `any` means unchecked. */
export interface Group<Paths extends string | number = string | number, Value = Unchecked> {
  paths: Paths;
  value: Value;
}

/** Every group of `T`. The `infer` stops the compiler from listing paths while `T` is generic. */
export type AllGroups<T> = unknown extends T
  ? Group
  : [OwnGroups<T>] extends [infer Own extends Group]
    ? GroupsFrom<Own>
    : never;

/** This level and the deeper ones. The length of `Depth` is the number of parts so far. */
type GroupsFrom<Level extends Group, Depth extends 1[] = [1]> = Depth['length'] extends 5
  ? Level
  : HasAtMost20<ObjectsIn<Level>> extends true
    ? Level | GroupsFrom<NextLevel<Level>, [...Depth, 1]>
    : Level | UncheckedLevel<Level>;

type NextLevel<Level extends Group> = Level extends unknown
  ? Under<Level['paths'], OwnGroups<Level['value']>>
  : never;

/** The next level, without looking inside objects: any path into one is accepted. */
type UncheckedLevel<Level extends Group> = Level extends unknown
  ? [ObjectsIn<Level>] extends [never]
    ? NextLevel<Level>
    : Under<Level['paths'], Group<string>>
  : never;

type Under<Prefix extends string | number, Inner extends Group> = Inner extends unknown
  ? Group<`${Prefix}.${Inner['paths']}`, Inner['value']>
  : never;

/** A group for each object that a path of this level leads to. Each member of a union counts. */
type ObjectsIn<Level extends Group> = Level extends unknown
  ? IfObject<Level['paths'], Level['value']>
  : never;

type IfObject<Paths extends string | number, Value> = Value extends string | Opaque
  ? never
  : Value extends object
    ? Group<Paths, Value>
    : never;

/**
 * The compiler matches a tuple against a union of tuples by trying each member of its element in
 * turn, and gives up if there are more than 25, of which `Padding` takes five. That counts a union
 * cheaply. The test for `never` keeps the compiler from answering before the union is known.
 * Without this: `by<HTMLElement>('id')` takes minutes, and fails.
 */
type HasAtMost20<Objects> = [Objects] extends [never]
  ? true
  : [Objects | Padding] extends [Padding] | [object]
    ? true
    : false;

type Padding = 1 | 2 | 3 | 4 | 5;

/** The groups of the names of `T`. All strings share a group, so a wide row has few of them. */
type OwnGroups<T> = unknown extends T
  ? Group
  : ValuesOf<ByKind<{ [Each in Properties<T> as Each['paths']]: Each }>> extends infer Own extends
        Group
    ? Own
    : never;

/** A group for each property of each member of `T`. */
type Properties<T> = T extends unknown ? Named<T, NamesOf<T>> : never;
type Named<T, Name> = Name extends keyof T & (string | number)
  ? Group<Name, Simplified<Present<T[Name]>>>
  : never;

/** Joins the names that `KindOf` gives the same key. */
type ByKind<Names extends Record<PropertyKey, Group>> = {
  [
    Name in keyof Names as KindOf<Names[Name]['value']> extends infer Kind extends string
      ? Kind
      : Name
  ]: Group<Names[Name]['paths'], Names[Name]['value']>;
};

type KindOf<Value> = unknown extends Value
  ? undefined
  : [Value, string] extends [string, Value]
    ? '~string'
    : [Value, number] extends [number, Value]
      ? '~number'
      : [Value, AnyFunction] extends [AnyFunction, Value]
        ? '~function'
        : undefined;

/** Functions have no order and no paths, so one type stands for all of them. */
type Simplified<Value> = unknown extends Value
  ? Value
  : [Value] extends [AnyFunction]
    ? [Value] extends [Orderable]
      ? Value
      : AnyFunction
    : Value;
type AnyFunction = (...args: Unchecked[]) => Unchecked;

type ValuesOf<T> = T[keyof T];
