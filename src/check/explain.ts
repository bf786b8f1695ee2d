// Turns the compiler's errors in generated code into faults of the markup. Errors with no meaning here are dropped.
import { nearest } from '../expression/suggest.js';
import type { CompilerError } from './compiler.js';
import type { Finding } from './fault.js';
import type { Mark, Output } from './output.js';

type MarkOf<Kind> = Extract<Mark, { kind: Kind }>;

const NO_PROPERTY = [2339, 2551, 2576];
const READ_ONLY = 2540;
const ARGUMENT_COUNT = [2554, 2555, 2575];
const NOT_CALLABLE = [2348, 2349];
const NO_OVERLAP = 2367;
const MISMATCH = [2322, 2345, 2353, 2559, 2560, 2561, 2739, 2740, 2741, 2769, 2820];

/** Types that say too little for a name to be missing from them. `never` is what is left of `field = null`. */
const VAGUE = /^(never|unknown|object|\{\}|EventTarget|Element|HTMLElement|(Child|Parent)?Node)$/;
/** A mismatch of one of those, or with the type that JavaScript gives an untyped field or a command's parameter. */
const VAGUE_MISMATCH =
  /[Tt]ype '(unknown|\{\}|unknown\[\])' (is|has)|to (parameter of )?type '(never|null|undefined|void|never\[\])'\.$/;
const GLOBALS = /^(window|document|location|navigator|localStorage|alert)$/;

const literalsIn = (text: string): string[] => Array.from(text.matchAll(/"([^"]*)"/g), ([, literal]) => literal);
const shorten = (text: string): string => text.replace(/'([^']{90})[^']{10,}'/g, "'$1…'");

/** Names what lacks a name, with its type if that is short enough to read. */
function describeOwner(type: string, isContext: boolean): string {
  if (type.length > 50) return isContext ? 'The context' : 'The object';
  return isContext ? `The context (${type})` : `The type ${type}`;
}

function unknownName(mark: MarkOf<'name'>, error: CompilerError, probe?: CompilerError): Finding | undefined {
  const { name, aliases, optional, lenient } = mark;
  const type = /on type '(.*?)'\.( Did you mean|$)/.exec(error.message)?.[1] ?? '';
  if (VAGUE.test(type)) return;
  const message = `${describeOwner(type, !!aliases)} has no "${name}".`;
  if (!probe) {
    const advice = 'Only some of its possible types do: test which it is with bw-if or bw-when, or add a ?? fallback.';
    return optional || lenient ? undefined : { code: 'unknown-name', message: `${message} ${advice}` };
  }
  // The nearest level first. Compilers differ in the order that they print a union in.
  const depth = (path: string): number => path.split('.').length;
  const inReach = literalsIn(probe.message).filter(Boolean).sort();
  const suggestion = nearest(name, [...(aliases ?? []), ...inReach.sort((a, b) => depth(a) - depth(b))]);
  // `?.` and `??` let the context lack a name. One that is nearly another is still taken for a slip.
  if (optional && (!suggestion || suggestion.startsWith('$parent.'))) return;
  if (aliases && !suggestion && (GLOBALS.test(name) || name in globalThis)) {
    return { code: 'refused', message: `"${name}" is a global. Use it in the view model.` };
  }
  return { code: 'unknown-name', message, suggestion };
}

function wrongCall({ subject, hiddenArguments = 0 }: MarkOf<'callee'>, error: CompilerError): Finding | undefined {
  if (ARGUMENT_COUNT.includes(error.code)) {
    // A converter's first argument is the value before the pipe.
    const counts = error.message.replace(/\d+/g, (count) => String(Number(count) - hiddenArguments));
    return { code: 'wrong-arguments', message: `Wrong arguments for ${subject}. ${counts}` };
  }
  if (NOT_CALLABLE.includes(error.code) && !/Type '(never|unknown|\{\})' has no call/.test(error.detail)) {
    return { code: 'not-a-function', message: `${subject} is not a function.` };
  }
}

function wrongAction({ subject, given }: MarkOf<'action'>, { message, detail }: CompilerError): Finding | undefined {
  if (/type '(unknown|\{\}|Function)' is/.test(message)) return;
  const type = /type '(.*?)' is/i.exec(message)?.[1] ?? '';
  return /^\(.*=>|^Command</.test(type) || /parameters|too few arguments/.test(detail)
    ? { code: 'wrong-arguments', message: shorten(`${subject} is called with ${given}, but its type is '${type}'.`) }
    : { code: 'not-a-function', message: `${subject} is not a function or a command.` };
}

function mismatch({ code, lead, complete }: MarkOf<'value'>, error: CompilerError): Finding | undefined {
  if (complete) return { code, message: lead };
  if (VAGUE_MISMATCH.test(error.message)) return;
  const [, words, offered] = /^(.*?)(?: Did you mean(?: to write)? '"*(.*?)"*'\?)?$/.exec(error.message)!;
  const [given, ...choices] = literalsIn(words);
  const suggestion = offered ?? (given && nearest(given, choices));
  const reason = words.replace(/^Argument of type(.*)to parameter of type/, 'Type$1to type');
  return { code, message: `${lead} ${shorten(reason)}`.trim(), suggestion };
}

function neverEqual({ message }: CompilerError): Finding {
  const sides = /types '(.*)' and '(.*)' have no overlap/.exec(message)?.slice(1) ?? [];
  const [other = '', literal = ''] = sides[1]?.includes('|') ? sides.reverse() : sides;
  return {
    code: 'wrong-type',
    message: shorten(`The types '${other}' and '${literal}' are never equal.`),
    suggestion: nearest(literalsIn(literal)[0] ?? '', literalsIn(other)),
  };
}

function explain(mark: Mark, error: CompilerError, probe?: CompilerError): Finding | undefined {
  if (mark.needsProof && !probe) return;
  const { code } = error;
  if (code === READ_ONLY && (mark.kind === 'name' || mark.kind === 'write')) {
    const advice = mark.kind === 'write' ? ', so the binding cannot write back. Give it a setter, or add & oneWay' : '';
    return { code: 'not-assignable', message: `"${/'(.*)'/.exec(error.message)?.[1]}" is read-only${advice}.` };
  }
  switch (mark.kind) {
    case 'name':
      return NO_PROPERTY.includes(code) ? unknownName(mark, error, probe) : undefined;
    case 'callee':
      return wrongCall(mark, error);
    case 'action':
      return MISMATCH.includes(code) ? wrongAction(mark, error) : undefined;
    case 'value':
      return MISMATCH.includes(code) ? mismatch(mark, error) : undefined;
    case 'comparison':
      return code === NO_OVERLAP ? neverEqual(error) : undefined;
    case 'type': {
      const reason = error.message.replace(/Namespace '".*?"'/, 'The file');
      return { code: 'unknown-type', message: `"${mark.reference}" gives no type. ${reason}` };
    }
  }
}

/** Adds the faults that these errors stand for to the page's. */
export function explainErrors(output: Output, errors: CompilerError[]): void {
  const hits = errors.flatMap((error) => output.marksAt(error.line, error.column).map((hit) => ({ ...hit, error })));
  const probes = new Map(hits.filter(({ isProbe }) => isProbe).map(({ mark, error }) => [mark, error]));
  for (const { mark, isProbe, error } of hits) {
    const finding = !isProbe && explain(mark, error, probes.get(mark));
    if (finding) output.report(mark.place, finding);
  }
}
