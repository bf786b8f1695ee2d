import { compileReference } from '../expression/reference.js';
import { Binding } from './binding.js';
import type { BindingDefinition, BindingTools } from './custom.js';
import type { Binder, ValueSite } from './site.js';

export function planCustom(site: ValueSite, definition: BindingDefinition): Binder {
  const locate = site.options.oneWay ? undefined : compileReference(site.node!);
  return (element, scope) => {
    let cleanup: unknown;
    const cleanUp = (): void => {
      if (typeof cleanup === 'function') binding.attempt(cleanup as () => void);
      cleanup = undefined;
    };
    const tools: BindingTools = {
      write(value) {
        binding.attempt(() => locate?.(binding)?.set(value));
      },
    };
    const binding: Binding = new Binding(site, element, scope, () => {
      cleanUp();
      cleanup = definition(element as HTMLElement, site.read(binding), tools);
    });
    scope.own({ dispose: cleanUp });
    binding.start();
  };
}
