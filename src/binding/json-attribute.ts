import { report } from '../store/diagnostics.js';
import { rareBindings } from './rare-bindings.part.js';

/** Parses an attribute that holds JSON. Where it is malformed, reports that and gives undefined. */
export function parseJsonAttribute(element: Element, name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    rareBindings.whenHere(({ findJsonFault }) => {
      const position = findJsonFault(text);
      const message = `The ${name} attribute is not JSON, at position ${position}. ${(error as Error).message}`;
      report({ code: 'syntax', message, element, expression: text, position });
    });
  }
}
