import type { Node, Statement } from '../expression/ast.js';
import type { Translator } from './expression.js';
import { convertsBack } from './globals.js';
import type { Member } from './manifest.js';
import { unmarked } from './output.js';
import { has, valueOf, type Element } from './page.js';
import { ANY, present, quote } from './syntax.js';

/** Whether what the user enters in this element is lost unless `bw-name` writes it back. */
export function needsWayBack(element: Element, name: string, member?: Member): boolean {
  const tag = element.tagName;
  const isSeenTo = /^(disabled|readonly|bw-command|bw-on(-(input|change|click|.*-change))?)$/;
  if (element.attrs.some((attribute) => isSeenTo.test(attribute.name))) return false;
  if (name === 'checked' || name === 'files') return tag === 'input' || !!member?.twoWay;
  if (name !== 'value') return !!member?.twoWay;
  if (tag === 'input') {
    return (
      !has(element, 'bw-type') && !/^(checkbox|radio|hidden|button|submit|reset)$/i.test(valueOf(element, 'type')!)
    );
  }
  return tag === 'textarea' || tag === 'select' || has(element, 'contenteditable') || !!member?.twoWay;
}

/** The path that a write ends at, or nothing where the binding turns out to be one-way. */
function targetOf(translator: Translator, node: Node, demanded: boolean): Node | undefined {
  if (node.type === 'binary' && node.operator === '??') return targetOf(translator, node.left, demanded);
  if (node.type !== 'pipe') {
    if (translator.isAssignable(node)) return node;
    if (demanded) translator.report(node, 'not-assignable', 'This expression cannot be written back to.');
    return;
  }
  const { job } = translator;
  const reversible = convertsBack(job, node.name);
  const lead = `The converter "${node.name}" has no way back.`;
  if (demanded && reversible === false) translator.report(node, 'not-assignable', lead);
  if (demanded && job.declarations.converters.get(node.name)) {
    const mark = translator.mark(node, { kind: 'value', code: 'not-assignable', lead, complete: true });
    job.output.evaluate(`$.take<$.Reversible<BindwellConverters[${quote(node.name)}]>>(${mark}true)`);
  }
  return (reversible ?? demanded) ? targetOf(translator, node.input, demanded) : undefined;
}

/** Checks the way back of a binding. `inPlace` says that an array or Set is changed and not replaced. */
export function checkWayBack(translator: Translator, statement: Statement, byDefault: boolean, inPlace: boolean): void {
  const { oneWay, oneTime, twoWay, toSource, on } = statement.options;
  const demanded = !!(twoWay || toSource);
  if (oneWay || oneTime || !(demanded || byDefault || on)) return;
  const target = targetOf(translator, statement.node, demanded);
  const code = target && translator.code(target, { lenient: true });
  if (!target || !code || code.endsWith(')')) return;
  const { output } = translator.job;
  const mark = translator.mark(target, { kind: 'write', needsProof: inPlace });
  if (inPlace) output.probe(mark, `$.scalar(${present(code)})`);
  // The compiler reports a read-only property at its name.
  output.evaluateApart(`${unmarked(code).replace(/(?<=\.)[^.[\]]+$/, (name) => mark + name)} = ${ANY}`);
}
