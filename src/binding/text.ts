import type { Evaluate } from '../expression/context.js';
import { guardSink } from '../expression/guard.js';
import { TEXT_NODE } from '../expression/node-types.js';
import { parseInterpolation } from '../expression/parser.js';
import { unmasked } from '../expression/unmasked.js';
import { toFault } from '../store/diagnostics.js';
import { toText } from '../values/to-text.js';
import { encodePiece, faultInAddress, type Piece } from './address.js';
import { following, UNSET, type Binding } from './binding.js';
import { compileStatement, planOrReport, ValueSite, type Binder } from './site.js';

export function planText(site: ValueSite, element: Element): Binder {
  guardSink(element, 'text');
  return following(site, (binding) => {
    const text = toText(site.read(binding));
    if (text === binding.value) return;
    const node = unmasked(binding.node);
    // Changing the text node that is there is quicker, and wakes no mutation observer.
    const child = binding.value !== UNSET && node.firstChild;
    if (child && child.nodeType === TEXT_NODE && !child.nextSibling) (child as Text).data = text;
    else node.textContent = text;
    binding.value = text;
  });
}

/** Compiles text with `{{ }}`. A lone expression keeps its type. `attribute` is where the text goes, if any. */
export function interpolation(text: string, attribute = ''): ValueSite {
  const parts = parseInterpolation(text).map((part) => (typeof part === 'string' ? part : compileStatement(part)));
  if (parts.length === 1) return new ValueSite(text, parts[0] as Evaluate);
  const isFetched = /^(src|srcset|poster)$/.test(attribute);
  const isAddress = /^(src|poster|(xlink:)?href|(form)?action)$/.test(attribute);
  return new ValueSite(text, (environment) => {
    let result = '';
    let encodes = false;
    let isIncomplete = false;
    const pieces: Piece[] = [];
    for (const part of parts) {
      if (typeof part === 'string') {
        result += part;
        encodes = isAddress;
        continue;
      }
      let value;
      try {
        value = part(environment);
      } catch (error) {
        environment.report(toFault(error));
      }
      // Half an address must not be fetched.
      if (value == null && isFetched) return null;
      // Once the markup has begun an address, data is a piece of it and cannot change its structure.
      if (encodes) {
        const start = result.length;
        result += encodePiece(toText(value));
        pieces.push([start, result.length]);
        isIncomplete ||= value == null;
      } else result += toText(value);
    }
    const message = pieces.length > 0 && faultInAddress(result, pieces);
    if (!message) return result;
    // Data that has not arrived yet is no fault. Either way the address is removed, so that no earlier one stays.
    if (!isIncomplete) environment.report({ code: 'refused', message });
    return null;
  });
}

export const planTextNode = (text: string, parent: Element | null): Binder<Text> =>
  planOrReport(text, () => {
    if (parent) guardSink(parent, 'text');
    const site = interpolation(text);
    return following(site, (binding: Binding<Text>) => {
      const shown = toText(site.read(binding));
      if (shown === binding.value) return;
      binding.value = shown;
      binding.node.data = shown;
    });
  });
