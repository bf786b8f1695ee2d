import { numberReaders } from '../expression/number-readers.part.js';
import { compileReference } from '../expression/reference.js';
import { untracked } from '../store/graph.js';
import { Binding } from './binding.js';
import type { BindingDefinition, BindingTools } from './custom.js';
import type { Binder, ValueSite } from './site.js';

export function planCustom(site: ValueSite, definition: BindingDefinition): Binder {
  const locate = site.options.oneWay ? undefined : compileReference(site.node!);
  // A write cannot wait for the code that reads numbers.
  if (locate && site.node!.type === 'pipe') untracked(() => numberReaders.get());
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
