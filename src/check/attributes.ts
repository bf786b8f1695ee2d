import { isGlobalName } from '../base/first-guesses.js';
import type { Node, Statement } from '../expression/ast.js';
import { parseBinding, parseHandler, parseInterpolation } from '../expression/parser.js';
import { nearest } from '../expression/suggest.js';
import { lastName, Translator } from './expression.js';
import { hasProperty } from './manifest.js';
import { has, isHtml, type Attribute, type Element, type Source } from './page.js';
import * as properties from './properties.js';
import { levelsFrom, type Job, type Scope } from './scope.js';
import { ANY, ofType, present, quote } from './syntax.js';
import { checkWayBack, needsWayBack } from './two-way.js';

/** The names that take any value on any element. */
const UNTYPED = /^((class|style)(-.*)?|text|html|show|focused|command-parameter)$/;
/** What a name on a native element is compared with, and the real attributes that come close to one of them. */
const OFTEN_MEANT = `text html show focused command command-parameter context context-type class style each else-if
  value checked disabled ignore cloak`.split(/\s+/);
const LOOK_ALIKES = /^(content|command-?for|.{1,3})$/;

export function checkInterpolation(job: Job, scope: Scope, source: Source, element?: Element): void {
  const translator = new Translator(job, scope, source, element);
  for (const part of translator.attempt(parseInterpolation) ?? []) {
    if (typeof part !== 'string') job.output.evaluate(translator.code(part.node));
  }
}

/** The code of a binding's value. One that does not parse is reported, and can be anything. */
export function valueCode(job: Job, scope: Scope, source: Source, element: Element): string {
  const translator = new Translator(job, scope, source, element);
  const node = translator.attempt(parseBinding)?.node;
  return node ? translator.code(node) : ANY;
}

/** Checks something that the runtime calls with one parameter. */
function checkAction(translator: Translator, node: Node, parameter: string, given: string): void {
  const subject = lastName(node) ? `"${lastName(node)}"` : 'This';
  const mark = translator.mark(node, { kind: 'action', subject, given });
  translator.job.output.evaluate(`$.caller(${present(parameter)})(${mark}${present(translator.code(node))})`);
}

function checkHandler(translator: Translator, type: string, node: Node): void {
  translator.event = ofType(`$.EventOf<${quote(type)}>`);
  const isBare = node.type === 'name' || node.type === 'member';
  if (isBare) checkAction(translator, node, translator.event, `the ${type} event`);
  else translator.job.output.evaluateApart(translator.code(node));
}

function checkEvent(translator: Translator, type: string | undefined): void {
  for (const { node } of translator.attempt(parseHandler) ?? []) {
    const entries = node.type === 'object' ? node.entries : undefined;
    if (type) checkHandler(translator, type, node);
    else if (!entries?.every(([key]) => key?.type === 'literal')) {
      translator.report(node, 'syntax', 'bw-on takes an object such as { myEvent: handler }.');
    } else {
      for (const [key, handler] of entries)
        checkHandler(translator, String((key as { value: unknown }).value), handler);
    }
  }
}

/** Checks the attributes of one element, other than a `<template>`. */
export class ElementCheck {
  #job: Job;
  #scope: Scope;
  #element: Element;
  #owner: properties.Owner | undefined;

  constructor(job: Job, scope: Scope, element: Element, owner?: properties.Owner) {
    this.#job = job;
    this.#scope = scope;
    this.#element = element;
    this.#owner = owner;
  }

  run(): void {
    for (const attribute of this.#job.output.page.attributes(this.#element)) {
      if (attribute.name.startsWith('bw-')) this.#binding(attribute, attribute.name.slice(3));
      else if (this.#scope.interpolates && attribute.text.includes('{{')) {
        this.#refuseCode(attribute, attribute.name);
        checkInterpolation(this.#job, this.#scope, attribute, this.#element);
      } else if (this.#owner) properties.checkPlainAttribute(this.#job, this.#owner, attribute);
    }
  }

  #binding(attribute: Attribute, name: string): void {
    const { output, declarations } = this.#job;
    if (/^(context(-type)?|ref|ignore|cloak)$/.test(name)) return;
    if (/^(if|else(-if)?|each|key|as|use|when)$/.test(name)) {
      return output.report(attribute.namePlace, {
        code: 'misplaced',
        message: `bw-${name} works only on a <template>.`,
      });
    }
    const translator = new Translator(this.#job, this.#scope, attribute, this.#element);
    if (/^on(-|$)/.test(name)) return checkEvent(translator, name.slice(3));
    const statement = translator.attempt(parseBinding);
    if (!statement) return;
    const { node } = statement;
    if (name === 'command') return this.#command(translator, node);
    if (!UNTYPED.test(name) && !declarations.bindings.has(name))
      return this.#property(translator, attribute, statement);
    if (declarations.bindings.get(name)) {
      const value = translator.value(node, 'wrong-type', `Wrong value for bw-${name}.`);
      output.evaluate(`$.take<BindwellBindings[${quote(name)}]>(${value})`);
    } else output.evaluate(translator.code(node));
    checkWayBack(translator, statement, false, false);
  }

  #command(translator: Translator, node: Node): void {
    if (node.type === 'call') return this.#job.output.evaluate(translator.code(node));
    const written = this.#job.output.page.attribute(this.#element, 'bw-command-parameter');
    if (written) {
      return checkAction(translator, node, valueCode(this.#job, this.#scope, written, this.#element), 'its parameter');
    }
    const activated = hasProperty(this.#owner?.element, 'items') ? this.#owner?.item : undefined;
    const item = activated ?? levelsFrom(this.#scope.level).find(({ isRow }) => isRow)?.item;
    if (item || this.#scope.isDetached) checkAction(translator, node, item ?? ANY, "the row's item");
    else checkAction(translator, node, ofType('symbol & {}'), 'no parameter');
  }

  #property(translator: Translator, attribute: Attribute, statement: Statement): void {
    const { output } = this.#job;
    const [, forced, name] = /^bw-(?:(prop|attr)-)?(.*)$/.exec(attribute.name)!;
    const owner = forced === 'attr' ? undefined : this.#owner;
    const member = owner && properties.findMember(owner.element, name);
    this.#refuseCode(attribute, name);
    if (member?.readonly && !statement.options.toSource) {
      const message = `"${member.property}" of <${this.#element.tagName}> is read-only.`;
      output.report(attribute.namePlace, { code: 'not-assignable', message });
    }
    if (owner && member && !statement.options.toSource) {
      properties.checkProperty(translator, owner, member, statement.node);
    } else output.evaluate(translator.code(statement.node));
    if (!member && !isGlobalName(name)) {
      if (owner) properties.reportUnknownProperty(this.#job, owner.element, name, attribute.namePlace);
      else if (!forced) this.#reportNearMiss(attribute, name);
    }
    // On a checkbox, the value is what it stands for.
    const isChoice = name === 'value' && hasProperty(owner?.element, 'checked');
    const byDefault = forced !== 'attr' && !isChoice && needsWayBack(this.#element, name, member);
    checkWayBack(translator, statement, byDefault, name === 'checked');
  }

  /** Any name is legal on a native element, where it sets an attribute. A slip of the pen would go unseen. */
  #reportNearMiss({ namePlace }: Attribute, name: string): void {
    if (!isHtml(this.#element) || this.#element.tagName.includes('-') || LOOK_ALIKES.test(name)) return;
    const meant = nearest(name, [...OFTEN_MEANT, ...this.#job.declarations.bindings.keys()]);
    if (!meant || meant === name) return;
    const message = `There is no binding bw-${name}. To set an attribute of that name, write bw-attr-${name}.`;
    this.#job.output.report(namePlace, { code: 'unknown-binding', message, suggestion: `bw-${meant}` });
  }

  #refuseCode({ namePlace }: Attribute, name: string): void {
    const tag = this.#element.tagName;
    const isHandler = /^on[a-z]+$/.test(name) && !tag.includes('-');
    if (!isHandler && !/^((inner|outer)-?html|srcdoc)$/.test(name) && tag !== 'script') return;
    const message = `"${name}" on <${tag}> would run data as code. Use bw-text, bw-html or bw-on-….`;
    this.#job.output.report(namePlace, { code: 'refused', message });
  }
}

/** Whether a binding replaces the element's content, which is then never read. */
export const isSealed = (element: Element): boolean =>
  /^(script|style)$/.test(element.tagName) || has(element, 'bw-text') || has(element, 'bw-html');
