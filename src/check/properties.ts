// The properties and attributes of the kit's own elements.
import { adviceFor, flatten, isGlobalName, noSuchProperty } from '../base/first-guesses.js';
import type { Node } from '../expression/ast.js';
import { nearest } from '../expression/suggest.js';
import type { Translator } from './expression.js';
import { converterCode } from './globals.js';
import { hasProperty, type KitElement, type Member } from './manifest.js';
import { startOf, type Attribute, type Place } from './page.js';
import type { Job } from './scope.js';
import { importOf, ofType, present, quote } from './syntax.js';

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The member that `bw-name` sets. As at run time, case and hyphens do not count in a property's name. */
export const findMember = ({ members }: KitElement, name: string): Member | undefined =>
  members.find(({ property }) => property && flatten(property) === flatten(name)) ??
  members.find(({ attribute }) => attribute === name);

/** One of the kit's elements in a page, with the code of the item that it shows, if any. */
export interface Owner {
  element: KitElement;
  item?: string;
}

function typeOf({ element: { module, className, isGeneric }, item }: Owner): string {
  return `${importOf(module)}.${className}${isGeneric && item ? `<typeof ${item}>` : ''}`;
}

/** The parts of a type that is made only of keywords and literals. Any other needs the compiler. */
function plainParts({ type }: Member): string[] | undefined {
  const parts = type
    ?.replace(/^\s*\|/, '')
    .split('|')
    .map((part) => part.trim());
  return parts?.every((part) => /^(string|number|boolean|null|undefined|'[^']*')$/.test(part)) ? parts : undefined;
}

function checkLiteral({ output }: Job, label: string, parts: string[], value: unknown, place: Place): void {
  if (value == null || parts.includes(typeof value) || parts.includes(`'${String(value)}'`)) return;
  const choices = parts.filter((part) => part.startsWith("'")).map((part) => part.slice(1, -1));
  const message = `${label} takes ${parts.join(' | ')}, not ${JSON.stringify(value)}.`;
  output.report(place, { code: 'wrong-type', message, suggestion: nearest(String(value), choices) });
}

export function reportUnknownProperty(job: Job, { tag, members }: KitElement, name: string, place: Place): void {
  const names = members.map(({ property, attribute }) => hyphenated(property ?? attribute!));
  const advice = adviceFor({ tag, names }, name, job.declarations.bindings.keys());
  job.output.report(place, { code: 'unknown-property', message: noSuchProperty(tag, name), ...advice });
}

/** Checks that a binding's value fits the property. */
export function checkProperty(translator: Translator, owner: Owner, member: Member, node: Node): void {
  const { output } = translator.job;
  const { property } = member;
  const label = `"${property ?? member.attribute}" of <${owner.element.tag}>`;
  const parts = plainParts(member);
  // These take any value, as they do on a native control.
  const takesAny = property === 'disabled' || (property === 'value' && hasProperty(owner.element, 'checked'));
  if (!property || takesAny) return output.evaluate(translator.code(node));
  if (parts && node.type === 'literal') {
    return checkLiteral(translator.job, label, parts, node.value, translator.placeOf(node));
  }
  const lead = `Wrong value for ${label}.`;
  if (property === 'checked') {
    const value = translator.value(node, 'wrong-type', lead);
    return output.evaluate(`$.take<boolean | readonly unknown[] | ReadonlySet<unknown>>(${value})`);
  }
  // A wider type is no sign of a fault: JavaScript gives `string` for a choice of strings, and a field that holds the
  // selection may name only a part of the item.
  const needsProof = !/^(literal|array|object|conditional)$/.test(node.type);
  const mark = translator.mark(node, { kind: 'value', code: 'wrong-type', lead, needsProof });
  const value = present(translator.code(node));
  if (needsProof) output.probe(mark, `$.misfit<${typeOf(owner)}[${quote(property)}]>()(${value})`);
  output.evaluate(`${mark}${ofType(typeOf(owner))}.${property} = ${value}`);
}

/** Checks an attribute that is no binding. Other libraries add their own, so only a near miss is a fault. */
export function checkPlainAttribute(job: Job, owner: Owner, attribute: Attribute): void {
  const { name, text } = attribute;
  const { tag, members } = owner.element;
  const member = members.find((candidate) => candidate.attribute === name);
  if (!member) {
    const names = members.flatMap((candidate) => candidate.attribute ?? []);
    const suggestion = !isGlobalName(name) && /^[a-z-]+$/.test(name) && nearest(name, names);
    const message = `<${tag}> has no attribute "${name}".`;
    if (suggestion) job.output.report(attribute.namePlace, { code: 'unknown-property', message, suggestion });
    return;
  }
  const label = `"${name}" of <${tag}>`;
  // Any other type of column is a converter's name.
  if (tag === 'bw-column' && name === 'type' && !/^(text|boolean)$/.test(text))
    converterCode(job, text, startOf(attribute));
  const parts = plainParts(member);
  if (parts) {
    const value = parts.includes('number') && text.trim() && !isNaN(Number(text)) ? Number(text) : text;
    if (!parts.includes('boolean')) checkLiteral(job, label, parts, value, startOf(attribute));
  } else if (member.property) {
    const lead = `Wrong value for ${label}.`;
    const mark = job.output.mark({ kind: 'value', code: 'wrong-type', lead, place: startOf(attribute) });
    job.output.evaluate(`$.take<$.Choice<${typeOf(owner)}[${quote(member.property)}]>>(${mark}${quote(text)})`);
  }
}
