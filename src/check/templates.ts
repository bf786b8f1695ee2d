import type { Node } from '../expression/ast.js';
import { parseBinding } from '../expression/parser.js';
import { nearest } from '../expression/suggest.js';
import { valueCode } from './attributes.js';
import { Translator } from './expression.js';
import { contextOf, declaredContext } from './levels.js';
import { hasProperty, type KitElement } from './manifest.js';
import type { Markup } from './markup.js';
import { childrenOf, has, isElement, startOf, valueOf, type Attribute, type Element, type Place } from './page.js';
import { addLevel, unknownLevel, type Job, type Scope } from './scope.js';
import { ANY, ofType, present } from './syntax.js';

/** The slots whose templates have an item as their context. */
const ITEM_SLOTS = ['', 'tab', 'detail', 'editor'];

const REGION_NAMES = ['bw-if', 'bw-else-if', 'bw-else', 'bw-each', 'bw-context', 'bw-use'];
const TEMPLATE_NAMES = [...REGION_NAMES, 'bw-key', 'bw-as', 'bw-when', 'bw-context-type', 'bw-ignore', 'bw-cloak'];
/** Templates that use each other could be followed for ever. */
const MAX_USES = 100;

export const isRegion = (template: Element): boolean => REGION_NAMES.some((name) => has(template, name));

const isElse = (element: Element | undefined): element is Element =>
  element?.tagName === 'template' && (has(element, 'bw-else-if') || has(element, 'bw-else'));

/** Checks each `<template>` of a page in the contexts that it is rendered in. */
export class Templates {
  #job: Job;
  #markup: Markup;
  #uses = new Map<Element, number>();
  #open: Element[] = [];
  #seen = new Map<Element, { host?: string; silent: boolean }>();

  constructor(job: Job, markup: Markup) {
    this.#job = job;
    this.#markup = markup;
  }

  /** Notes a template that renders nothing where it stands. */
  remember(template: Element, { host }: Scope): void {
    if (!this.#seen.has(template)) this.#seen.set(template, { host, silent: this.#job.output.silent });
  }

  /** Checks the templates that no markup uses, such as dialogs. Their surroundings are not known. */
  checkUnused(): void {
    for (const [template, { host, silent }] of this.#seen) {
      this.#job.output.silent = silent;
      if (this.#uses.has(template)) continue;
      // A defined element is its own template's context.
      const level = host && template.parentNode?.nodeName === 'bw-define' ? { item: host, isRoot: true } : unknownLevel;
      this.#render(template, { level, isDetached: true, host });
    }
    this.#job.output.silent = false;
  }

  /** Takes the other branches of a `bw-if` from the elements that follow it. */
  region(template: Element, following: Element[], scope: Scope): void {
    const stray = this.#attribute(template, 'bw-else-if') ?? this.#attribute(template, 'bw-else');
    if (stray) {
      const message = `${stray.name} has to follow a <template bw-if>.`;
      this.#job.output.report(stray.namePlace, { code: 'misplaced', message });
    }
    const branches = [template];
    while (has(template, 'bw-if') && !has(branches.at(-1)!, 'bw-else') && isElse(following[0])) {
      branches.push(following.shift()!);
    }
    this.#choose(
      branches,
      ['bw-if', 'bw-else-if'],
      () => scope,
      (branch) => this.#render(branch, scope),
    );
  }

  /** Checks the templates of an element that shows items. */
  items(element: Element, kit: KitElement, item: string, scope: Scope): void {
    const isRow = !hasProperty(kit, 'item');
    const locals: Record<string, string> = isRow ? { $selected: ofType('boolean') } : {};
    if (hasProperty(kit, 'itemChildren') || kit.tag === 'bw-column')
      Object.assign(locals, { $level: ofType('number'), $expanded: locals.$selected });
    const localsOf = (template?: Element): Record<string, string> =>
      template && valueOf(template, 'slot') === 'editor' ? { ...locals, $edit: ofType('{ value: any }') } : locals;
    const rowOf = (value: string, template?: Element): Scope =>
      addLevel(scope, {
        item: value,
        isRow,
        locals: localsOf(template),
        alias: template && valueOf(template, 'bw-as')?.trim(),
      });
    const templates = childrenOf(element)
      .filter(isElement)
      .filter((child) => child.tagName === 'template' && !isRegion(child) && !has(child, 'bw-ignore'));

    for (const slot of new Set(templates.map((template) => valueOf(template, 'slot')))) {
      const choices = templates.filter((template) => valueOf(template, 'slot') === slot);
      if (slot === 'header') for (const template of choices) this.#render(template, scope);
      const own = kit.tag === 'bw-grid' ? 'label: string; path: string; level: number' : 'keys: readonly any[]';
      const group = ofType(
        `{ key: any; items: readonly (typeof ${item})[]; count: number; totals: Record<string, any>; ${own} }`,
      );
      const value = slot === 'group' ? this.#job.output.declare(group) : ITEM_SLOTS.includes(slot ?? '') && item;
      if (!value) continue;
      // A template with no condition goes last, since it is for the items that are left.
      choices.sort((a, b) => Number(has(b, 'bw-when')) - Number(has(a, 'bw-when')));
      const scopeOf = (template: Element): Scope => rowOf(value, template);
      this.#choose(choices, ['bw-when'], scopeOf, (template) => this.#render(template, scopeOf(template)));
    }
    const named = this.#attribute(element, 'item-template');
    if (named && !named.text.includes('{{')) this.#useId(named.text, startOf(named), (found) => rowOf(item, found));
    const bound = this.#attribute(element, 'bw-item-template');
    if (bound) this.#use(bound, element, scope, (found) => rowOf(item, found));
  }

  #attribute(element: Element, name: string): Attribute | undefined {
    return this.#job.output.page.attribute(element, name);
  }

  /** Writes an if-else chain, so that each condition narrows its own branch and those after it. */
  #choose(
    [template, ...rest]: Element[],
    names: string[],
    scopeOf: (template: Element) => Scope,
    render: (template: Element) => void,
  ): void {
    if (!template) return;
    const condition = names.map((name) => this.#attribute(template, name)).find(Boolean);
    let code = '$.maybe()';
    this.#markup.withSwitch(template, () => {
      if (condition) code = valueCode(this.#job, scopeOf(template), condition, template);
    });
    this.#job.output.branch(
      code,
      () => render(template),
      () => this.#choose(rest, names, scopeOf, render),
    );
  }

  /** `bw-each`, `bw-context` and `bw-use` nest in that order. `bw-context-type` is about the innermost level. */
  #render(template: Element, around: Scope): void {
    this.#uses.set(template, (this.#uses.get(template) ?? 0) + 1);
    this.#markup.withSwitch(template, () => {
      this.#checkNames(template);
      const declared = declaredContext(this.#job, template);
      const [each, context, use] = ['bw-each', 'bw-context', 'bw-use'].map((name) => this.#attribute(template, name));
      let scope: Scope = { ...around, inTemplate: true, interpolates: true };
      if (each) scope = this.#repeat(template, each, scope, context ? undefined : declared);
      if (context) scope = addLevel(scope, { item: contextOf(this.#job, scope, context, template) });
      if (declared) scope.level = { ...scope.level, item: declared };
      if (use) this.#use(use, template, scope, () => scope);
      else this.#markup.nodes(childrenOf(template), scope);
    });
  }

  #checkNames(template: Element): void {
    for (const { name, namePlace } of this.#job.output.page.attributes(template)) {
      if (!name.startsWith('bw-') || TEMPLATE_NAMES.includes(name) || name === 'bw-ref') continue;
      const meant = nearest(
        name.slice(3),
        TEMPLATE_NAMES.map((known) => known.slice(3)),
      );
      const message = `${name} does nothing on a <template>.`;
      this.#job.output.report(namePlace, { code: 'misplaced', message, suggestion: meant && `bw-${meant}` });
    }
  }

  #repeat(template: Element, each: Attribute, around: Scope, declared: string | undefined): Scope {
    const { output } = this.#job;
    const source = output.declare(present(valueCode(this.#job, around, each, template)));
    const lead = 'bw-each needs an array, Set, Map or view.';
    const mark = output.mark({ kind: 'value', code: 'not-iterable', lead, complete: true, place: startOf(each) });
    output.evaluate(`$.iterable(${mark}$.known(${source}))`);
    const scope = addLevel(around, {
      item: declared ?? output.declare(`$.itemOf(${source})`),
      isRow: true,
      alias: valueOf(template, 'bw-as')?.trim(),
      locals: { $key: `$.keyOf(${source})` },
    });
    const key = this.#attribute(template, 'bw-key');
    if (key) output.evaluate(valueCode(this.#job, scope, key, template));
    return scope;
  }

  /** Follows an expression that gives a template's id, as far as the ids are written out. */
  #use(attribute: Attribute, element: Element, scope: Scope, scopeOf: (template: Element) => Scope): void {
    const { output } = this.#job;
    const translator = new Translator(this.#job, scope, attribute, element);
    const follow = (node: Node): void => {
      if (node.type === 'conditional') {
        output.branch(
          translator.code(node.test),
          () => follow(node.then),
          () => follow(node.otherwise),
        );
      } else if (node.type === 'binary' && node.operator === '&&') {
        output.branch(
          translator.code(node.left),
          () => follow(node.right),
          () => output.evaluate(ANY),
        );
      } else if (node.type === 'literal' && node.value && typeof node.value === 'string') {
        this.#useId(node.value, translator.placeOf(node), scopeOf);
      } else output.evaluate(translator.code(node));
    };
    const statement = translator.attempt(parseBinding);
    if (statement) follow(statement.node);
  }

  #useId(id: string, place: Place, scopeOf: (template: Element) => Scope): void {
    const { output } = this.#job;
    const templates = output.page.elements.filter(({ tagName }) => tagName === 'template');
    const ids = templates.map((template) => valueOf(template, 'id') ?? '');
    const template = templates[ids.indexOf(id)];
    if (!template) {
      const message = `There is no <template id="${id}">.`;
      if (output.page.isWhole)
        output.report(place, { code: 'unknown-template', message, suggestion: nearest(id, ids) });
      return;
    }
    // A template that uses itself is checked a second time, since the children may be of another type.
    const isDeep = this.#open.filter((open) => open === template).length > 1;
    if (isDeep || has(template, 'bw-ignore') || (this.#uses.get(template) ?? 0) >= MAX_USES) return;
    this.#open.push(template);
    this.#render(template, scopeOf(template));
    this.#open.pop();
  }
}
