// The names that a whole page shares: stores, refs and converters.
import { builtInConverter, builtInNames } from '../expression/built-in-converters.js';
import { nearest } from '../expression/suggest.js';
import { valueOf, type Place } from './page.js';
import { elementCode, type Job } from './scope.js';
import { ANY, ofType, quote } from './syntax.js';

export function storeCode({ output, declarations, types }: Job, name: string, place: Place): string {
  const { stores } = declarations;
  if (stores.get(name)) return ofType(`BindwellStores[${quote(name)}]`);
  // Only one who declares stores has said which there are.
  if (!stores.has(name) && [...stores.values()].includes(true)) {
    const suggestion = nearest(name, stores.keys());
    output.report(place, { code: 'unknown-store', message: `There is no store "${name}".`, suggestion });
  }
  return types.ofStore(name, output.page) ?? ANY;
}

export function refCode({ output }: Job, name: string, place: Place): string {
  const { elements, isWhole } = output.page;
  const refs = elements.map((element) => valueOf(element, 'bw-ref')?.trim());
  const codes = new Set(elements.filter((_, index) => refs[index] === name).map(elementCode));
  if (!codes.size && isWhole) {
    const suggestion = nearest(
      name,
      refs.filter((ref) => ref !== undefined),
    );
    output.report(place, { code: 'unknown-name', message: `No element has bw-ref="${name}".`, suggestion });
  }
  return codes.size === 1 ? [...codes][0] : ANY;
}

/** The converter's `to` function. */
export function converterCode({ output, declarations: { converters } }: Job, name: string, place: Place): string {
  if (converters.get(name)) return ofType(`$.Convert<BindwellConverters[${quote(name)}]>`);
  if (converters.has(name)) return ANY;
  if (builtInConverter(name)) return `$.builtIn.${name}`;
  const suggestion = nearest(name, [...builtInNames(), ...converters.keys()]);
  output.report(place, { code: 'unknown-converter', message: `There is no converter "${name}".`, suggestion });
  return ANY;
}

/** Whether a converter has a way back. Undefined where its name alone does not tell. */
export const convertsBack = ({ declarations }: Job, name: string): boolean | undefined =>
  declarations.converters.has(name) || !builtInConverter(name) ? undefined : !!builtInConverter(name)!.from;
