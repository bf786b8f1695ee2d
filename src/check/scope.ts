import type { ContextTypes } from './context-types.js';
import type { KitElement } from './manifest.js';
import type { Output } from './output.js';
import { isHtml, type Element } from './page.js';
import type { Declarations } from './scripts.js';
import { ANY, ofType, quote } from './syntax.js';

/** One level of context, as at run time. Values are generated code that has their type. */
export interface Level {
  item: string;
  parent?: Level;
  alias?: string;
  isRoot?: boolean;
  isRow?: boolean;
  locals?: Record<string, string>;
}

/** What is known at a place in the markup. */
export interface Scope {
  level: Level;
  /** Whether `{{ }}` is read here. */
  interpolates?: boolean;
  inTemplate?: boolean;
  /** In a template that code renders, where rows and `$names` may lie around it that the markup does not show. */
  isDetached?: boolean;
  host?: string;
  /** The item of the nearest element that has items. */
  elementItem?: string;
}

/** What all the parts that check one page share. */
export interface Job {
  output: Output;
  declarations: Declarations;
  types: ContextTypes;
  kit: Map<string, KitElement>;
}

export const unknownLevel: Level = { item: ANY, isRoot: true };

export const levelsFrom = (level: Level | undefined): Level[] => (level ? [level, ...levelsFrom(level.parent)] : []);

export const addLevel = (scope: Scope, level: Level): Scope => ({ ...scope, level: { ...level, parent: scope.level } });

export const elementCode = (element: Element): string =>
  isHtml(element) ? ofType(`$.Tag<${quote(element.tagName)}>`) : ANY;
