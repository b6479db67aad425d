// Every path of a row type, with the type of its values.
//
// Paths are listed one level at a time, in groups that share a type of value. For the row
//
//   { id: number; age: number; home: { city: string } }
//
// level 1 is Group<'id' | 'age', number> | Group<'home', { city: string }>,
// level 2 is Group<'home.city', string>, and level 3 is Group<'home.city.length', number>.
import type { HasGenericValue } from './has-generic-value';
import type { NamesOf, Opaque, Present } from './names';
import type { Unchecked } from './values';

/** Some names or paths, and the type of the values at all of them. `any` means unchecked. */
export interface Group<Paths extends string | number = string | number, Value = Unchecked> {
  paths: Paths;
  value: Value;
}

/** Every group of `T`. */
export type AllGroups<T> = unknown extends T
  ? Group
  : ListGroups<T, false> | AroundGenericFields<T>;

/** The `infer` stops the compiler from listing paths while `T` is generic. */
type ListGroups<T, SkipGeneric> = [OwnGroups<T, SkipGeneric>] extends [infer Own extends Group]
  ? GroupsFrom<Own, SkipGeneric>
  : never;

/**
 * One field of a generic type leaves the whole list unresolved, because the objects on its level
 * cannot be counted. In that case, this lists the groups again without such fields. `keyof` is
 * unresolved whenever the list is, and is cheaper to test.
 * Without this: `<V>() => by<{ label: string; value: V }>('label', text())` does not compile.
 */
type AroundGenericFields<T> =
  HasGenericValue<
    [T] extends [unknown] ? { value: keyof ListGroups<T, false> } : never
  > extends true
    ? ListGroups<T, true>
    : never;

/**
 * This level and the deeper ones. The length of `Depth` is the number of parts so far. The `infer`
 * stops the compiler from exploring the deeper levels while a generic field keeps the count open.
 * Without this: a misspelt key of `{ element: HTMLElement; values: V[] }` stalls TypeScript 5.4.
 */
type GroupsFrom<
  Level extends Group,
  SkipGeneric,
  Depth extends 1[] = [1],
> = Depth['length'] extends 5
  ? Level
  : [HasAtMost20<ObjectsIn<Level>>] extends [infer IsSmall]
    ? IsSmall extends true
      ? Level | GroupsFrom<NextLevel<Level, SkipGeneric>, SkipGeneric, [...Depth, 1]>
      : Level | UncheckedLevel<Level, SkipGeneric>
    : never;

type NextLevel<Level extends Group, SkipGeneric> = Level extends unknown
  ? Under<Level['paths'], OwnGroups<Level['value'], SkipGeneric>>
  : never;

/** The next level, without looking inside objects: any path into one is accepted. */
type UncheckedLevel<Level extends Group, SkipGeneric> = Level extends unknown
  ? [ObjectsIn<Level>] extends [never]
    ? NextLevel<Level, SkipGeneric>
    : Under<Level['paths'], Group<string>>
  : never;

type Under<Prefix extends string | number, Inner extends Group> = Inner extends unknown
  ? Group<`${Prefix}.${Inner['paths']}`, Inner['value']>
  : never;

/** A group for each object that a path of this level leads to. Each member of a union counts. */
type ObjectsIn<Level extends Group> = Level extends unknown
  ? IfObject<Level['paths'], Level['value']>
  : never;

/** Primitives are tested first, because a branded one is also an `object` to the compiler. */
type IfObject<Paths extends string | number, Value> = Value extends Primitive | Opaque
  ? never
  : Value extends object
    ? Group<Paths, Value>
    : never;

type Primitive = string | number | bigint | boolean | symbol;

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
type OwnGroups<T, SkipGeneric> = unknown extends T
  ? Group
  : ValuesOf<
        ByKind<{ [Each in Listed<T, SkipGeneric> as Each['paths']]: Each }>
      > extends infer Own extends Group
    ? Own
    : never;

type Listed<T, SkipGeneric> = SkipGeneric extends true ? NotGeneric<Properties<T>> : Properties<T>;

/** A group for each property of each member of `T`. */
type Properties<T> = T extends unknown ? Named<T, NamesOf<T>> : never;
type Named<T, Name> = Name extends keyof T & (string | number)
  ? Group<Name, Simplified<Present<T[Name]>>>
  : never;

type NotGeneric<Groups extends Group> = Groups extends unknown
  ? HasGenericValue<Groups> extends true
    ? never
    : Groups
  : never;

/** Joins the names that `KindOf` gives the same key. */
type ByKind<Names extends Record<PropertyKey, Group>> = {
  [
    Name in keyof Names as KindOf<Names[Name]['value']> extends infer Kind extends string
      ? Kind
      : Name
  ]: Group<Names[Name]['paths'], Names[Name]['value']>;
};

/** `false` means no kind. `undefined` would not do: without `strictNullChecks`, it is a string. */
type KindOf<Value> = unknown extends Value
  ? false
  : [Value, string] extends [string, Value]
    ? '~string'
    : [Value, number] extends [number, Value]
      ? '~number'
      : [Value, AnyFunction] extends [AnyFunction, Value]
        ? '~function'
        : false;

/** One type stands for all plain functions. A function with properties keeps its own type. */
type Simplified<Value> = unknown extends Value
  ? Value
  : [Value] extends [AnyFunction]
    ? [keyof Value] extends [never]
      ? AnyFunction
      : Value
    : Value;
type AnyFunction = (...args: Unchecked[]) => Unchecked;

type ValuesOf<T> = T[keyof T];
