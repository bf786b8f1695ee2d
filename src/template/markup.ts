import { unmasked } from '../expression/unmasked.js';
import { shared } from '../store/shared.js';

interface Policy {
  createHTML(html: string): string;
}

/** Parses markup that the page's own code wrote. This is the only use of a Trusted Types policy, named `bindwell`. */
export function parseMarkup(html: string): HTMLTemplateElement {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  const rules: Policy = { createHTML: (text) => text };
  const template = unmasked(document).createElement('template');
  template.innerHTML = shared('policy', () => trustedTypes?.createPolicy('bindwell', rules) ?? rules).createHTML(html);
  return template;
}
