import { guardSink } from '../expression/guard.js';
import { unmasked } from '../expression/unmasked.js';
import { fail } from '../store/diagnostics.js';
import { settings } from '../store/settings.js';
import { toText } from '../values/to-text.js';
import { following } from './binding.js';
import type { Binder, ValueSite } from './site.js';

export function planHtml(site: ValueSite, template: Element): Binder {
  guardSink(template, 'text');
  return following(site, (binding) => {
    const element = unmasked(binding.node) as Element & { setHTML?(html: string): void };
    const html = toText(site.read(binding));
    const { sanitize } = settings();
    // What lands inside is data, so no scope may read it, not even one that it brings along.
    element.setAttribute('bw-ignore', 'content');
    if (sanitize) {
      const clean = sanitize(html) as Node | string;
      if ((clean as Node)?.nodeType) element.replaceChildren(clean);
      else element.innerHTML = clean as string;
    } else if (element.setHTML) element.setHTML(html);
    else fail('no-sanitizer', 'This browser has no setHTML, so bw-html needs configure({ sanitize }).');
  });
}
