import { kitModule } from './manifest.js';
import { pathLiteral } from './syntax.js';

const reexport = (path: string): string => `export * from ${pathLiteral(kitModule(path))};`;

/** The global of the classic script, with its real types. */
export const globalDeclaration = (): string =>
  [reexport('src/index.js'), reexport('elements/index.js'), 'export as namespace Bindwell;'].join('\n');

/** The line of the prelude that has to fail. If it does not, the compiler stopped before it looked at types. */
export const CANARY_LINE = 4;

/** What generated code imports as `$`. A probe is a call to `none`, which fails with a type that tells us something. */
export const PRELUDE = `/// <reference lib="esnext" />
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
export const canary: 0 = 1;

declare global {
  interface BindwellStores {}
  interface BindwellConverters {}
  interface BindwellBindings {}
}

type IsAny<T> = 0 extends 1 & T ? true : false;
type Known<T> = [T] extends [never] ? any : unknown extends T | null | undefined ? any : T;
// A class has its instances' type in its prototype. What defineElement() returns has only a constructor's signature.
type Made<T extends abstract new (...args: any) => any> =
  T extends { prototype: infer Prototype } ? (IsAny<Prototype> extends true ? InstanceType<T> : Prototype) : never;
export type Instance<T> =
  T extends abstract new (...args: any) => any ? Made<T>
  : T extends (...args: any) => infer Result ? Awaited<Result> : T;

export declare function make<T>(): T;
export declare function maybe(): boolean;
export declare function known<T>(value: T): Known<T>;
export declare function take<T>(value: T): void;
export declare function none(value: 0): void;

type Keys<T> = T extends unknown ? keyof T : never;
type Names<T, Prefix extends string> = string extends Keys<T> ? never : \`\${Prefix}\${Keys<T> & string}\`;
type Reach<Levels, Prefix extends string> = Levels extends readonly [infer First, ...infer Rest]
  ? Names<First, Prefix> | Reach<Rest, \`\${Prefix}$parent.\`> : never;
export declare function missing<Name extends string, Levels extends unknown[]>(name: Name, ...levels: Levels):
  Name extends Keys<Levels[0]> ? 0 : '' | Reach<Levels, ''>;

type Item<T> = IsAny<T> extends true ? any
  : T extends ReadonlyMap<any, infer Value> ? Value : T extends Iterable<infer Value> ? Value : never;
type Children<T, Key> = T extends unknown
  ? Key extends keyof T ? (IsAny<Item<T[Key]>> extends true ? never : Item<T[Key]>) : never : never;
export declare function iterable(source: object & Iterable<unknown>): void;
export declare function itemOf<T>(source: T): Known<Item<T>>;
export declare function keyOf<T>(source: T): Known<T extends ReadonlyMap<infer Key, any> ? Key : never>;
export declare function nodeOf<T, Key extends string>(root: T, key: Key):
  Known<T | Children<T, Key> | Children<Children<T, Key>, Key>>;

export type Tag<Name> = Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] : any;
type Events = HTMLElementEventMap & Omit<WindowEventMap, keyof HTMLElementEventMap>;
export type EventOf<Name> = Name extends keyof Events
  ? Events[Name] extends CustomEvent ? CustomEvent<any> & Targets : Events[Name] & Targets : any;
interface Targets { target: any; currentTarget: any; relatedTarget: any }
export declare function caller<T>(parameter: T): (action: ((parameter: T) => unknown) | (() => unknown)) => void;

type Wide<T> = T extends string ? string : T extends Function ? T
  : T extends object ? { [Key in keyof T]: Wide<T[Key]> } : T;
export declare function misfit<Target>(): <T>(value: T) => [T] extends [string]
  ? string extends T ? (string extends Wide<Target> ? 0 : 1) : 1
  : [T] extends [Wide<Target>] ? 0 : [NonNullable<Target>] extends [T] ? 0 : 1;
export type Choice<T> = [NonNullable<T>] extends [string] ? NonNullable<T> : string;
export declare function scalar<T>(value: T): T extends object ? 0 : 1;

type Amount = number | bigint | string | { toFixed(): string };
type Digits = number | Intl.NumberFormatOptions;
type Moment = Date | number | string | { toISOString(): string } | { toJSDate(): Date } | { calendarId: string } | { nanosecond: number } | { epochMilliseconds: number };
type Style = Intl.DateTimeFormatOptions | 'full' | 'long' | 'medium' | 'short' | (string & {});
interface BuiltIn {
  not(value: unknown): boolean;
  number(value: Amount, digits?: Digits): string;
  percent(value: Amount, digits?: Digits): string;
  currency(value: Amount, currency: string | Intl.NumberFormatOptions, digits?: Digits): string;
  date(value: Moment, style?: Style): string;
  time(value: Moment, style?: Style): string;
  relativeTime(value: Moment, options?: Intl.RelativeTimeFormatOptions): string;
  upper(value: unknown): string;
  lower(value: unknown): string;
  trim(value: unknown): string;
  map<const Table extends object>(key: unknown, table: Table): Known<Table[keyof Table]>;
  json(value: unknown, indent?: number | string): string;
  points(points: Iterable<object>, x?: string, y?: string): string;
}
export declare const builtIn: BuiltIn & Record<string, any>;
export type Convert<T> = T extends { to: infer To } ? OmitThisParameter<To> : any;
export type Reversible<T> = 'from' extends keyof T ? true : false;
`;
