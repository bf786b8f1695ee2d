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

function leadsToPlace(translator: Translator, node: Node): boolean {
  if (node.type === 'binary' && node.operator === '??') return leadsToPlace(translator, node.left);
  if (node.type !== 'pipe') return translator.isAssignable(node);
  const inputs = node.input.type === 'array' ? node.input.items : [node.input];
  return inputs.some((input) => leadsToPlace(translator, input));
}

/** The paths that a write ends at. There are none where the binding turns out to be one-way. */
function targetsOf(translator: Translator, node: Node, demanded: boolean): Node[] {
  if (node.type === 'binary' && node.operator === '??') return targetsOf(translator, node.left, demanded);
  if (node.type !== 'pipe') {
    if (translator.isAssignable(node)) return [node];
    if (demanded) translator.report(node, 'not-assignable', 'This expression cannot be written back to.');
    return [];
  }
  const { job } = translator;
  const reversible = convertsBack(job, node.name);
  const lead = `The converter "${node.name}" has no way back.`;
  if (demanded && reversible === false) translator.report(node, 'not-assignable', lead);
  if (demanded && job.declarations.converters.get(node.name)) {
    const mark = translator.mark(node, { kind: 'value', code: 'not-assignable', lead, complete: true });
    job.output.evaluate(`$.take<$.Reversible<BindwellConverters[${quote(node.name)}]>>(${mark}true)`);
  }
  if (!(reversible ?? demanded)) return [];
  // In `[a, b] | converter`, the way back gives an array, whose pieces go to those items that can take them.
  const { input } = node;
  const pieces = input.type === 'array' && !input.items.some(({ type }) => type === 'spread') ? input.items : [];
  const places = pieces.filter((piece) => leadsToPlace(translator, piece));
  return (places.length ? places : [input]).flatMap((piece) => targetsOf(translator, piece, demanded));
}

/** Checks the way back of a binding. `inPlace` says that an array or Set is changed and not replaced. */
export function checkWayBack(translator: Translator, statement: Statement, byDefault: boolean, inPlace: boolean): void {
  const { oneWay, oneTime, twoWay, toSource, on } = statement.options;
  const demanded = !!(twoWay || toSource);
  if (oneWay || oneTime || !(demanded || byDefault || on)) return;
  for (const target of targetsOf(translator, statement.node, demanded)) checkWrite(translator, target, inPlace);
}

function checkWrite(translator: Translator, target: Node, inPlace: boolean): void {
  const code = translator.code(target, { lenient: true });
  if (code.endsWith(')')) return;
  const { output } = translator.job;
  const mark = translator.mark(target, { kind: 'write', needsProof: inPlace });
  if (inPlace) output.probe(mark, `$.scalar(${present(code)})`);
  // The compiler reports a read-only property at its name.
  output.evaluateApart(`${unmarked(code).replace(/(?<=\.)[^.[\]]+$/, (name) => mark + name)} = ${ANY}`);
}
