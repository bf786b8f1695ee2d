import { nearest } from '../expression/suggest.js';
import { checkInterpolation, ElementCheck, isSealed } from './attributes.js';
import { checkItemPaths, contextOf, declaredContext, hostCode, itemOfElement, scopeContext } from './levels.js';
import { childrenOf, has, isElement, startOf, textOf, valueOf, type ChildNode, type Element } from './page.js';
import { addLevel, unknownLevel, type Job, type Scope } from './scope.js';
import { isRegion, Templates } from './templates.js';

/** Walks a page as the runtime would bind it, and writes the code that has the same types. */
export class Markup {
  #job: Job;
  #templates: Templates;

  constructor(job: Job) {
    this.#job = job;
    this.#templates = new Templates(job, this);
  }

  check(): void {
    this.nodes(this.#job.output.page.nodes, { level: unknownLevel });
    this.#templates.checkUnused();
  }

  nodes(nodes: ChildNode[], scope: Scope, parent?: Element): void {
    const elements = nodes.filter(isElement);
    for (const node of scope.interpolates ? nodes : []) {
      if (textOf(node).includes('{{')) checkInterpolation(this.#job, scope, this.#job.output.page.text(node), parent);
    }
    while (elements.length) {
      const element = elements.shift()!;
      if (has(element, 'bw-ignore') && !has(element, 'bw-html')) continue;
      if (element.tagName !== 'template') this.withSwitch(element, () => this.#element(element, scope));
      else if (isRegion(element)) this.#templates.region(element, elements, scope);
      else this.#templates.remember(element, scope);
    }
  }

  /** `bw-context-type="any"` turns checking off, and any other value turns it on again. */
  withSwitch(element: Element, check: () => void): void {
    const { output } = this.#job;
    const { silent } = output;
    const type = valueOf(element, 'bw-context-type');
    if (type !== undefined) output.silent = type.trim() === 'any';
    check();
    output.silent = silent;
  }

  #element(element: Element, scope: Scope): void {
    const job = this.#job;
    const tag = element.tagName;
    const declared = declaredContext(job, element);
    const context = job.output.page.attribute(element, 'bw-context');
    // With no level of its own, the element says what the present one holds.
    if (declared && !context && tag !== 'bw-scope') scope = { ...scope, level: { ...scope.level, item: declared } };

    const kit = job.kit.get(tag);
    // A column shows the items of the grid that it is in.
    const shown = tag === 'bw-column' ? scope.elementItem : kit && itemOfElement(job, scope, element, kit);
    new ElementCheck(job, scope, element, kit && { element: kit, item: shown }).run();
    if (!kit && tag.startsWith('bw-')) this.#reportUnknownTag(element);
    if (kit && shown) checkItemPaths(job, scope, element, kit, shown);

    let inside: Scope = { ...scope, elementItem: shown ?? scope.elementItem };
    if (tag === 'bw-scope') {
      const own = scopeContext(job, scope, element);
      inside = addLevel(inside, { item: declared ?? own, isRoot: true });
      inside.interpolates = scope.inTemplate || has(element, 'interpolate');
    } else if (context) {
      const given = contextOf(job, scope, context, element);
      inside = addLevel(inside, { item: declared ?? given });
    }
    if (tag === 'bw-define') inside.host = hostCode(element);

    if (isSealed(element)) return;
    if (kit && shown) this.#templates.items(element, kit, shown, inside);
    this.nodes(childrenOf(element), inside, element);
  }

  #reportUnknownTag({ tagName, sourceCodeLocation }: Element): void {
    const meant = nearest(
      tagName.slice(3),
      Array.from(this.#job.kit.keys(), (tag) => tag.slice(3)),
    );
    if (!meant) return;
    const place = startOf({ text: tagName, offset: (sourceCodeLocation?.startOffset ?? 0) + 1 });
    const message = `There is no element <${tagName}>.`;
    this.#job.output.report(place, { code: 'unknown-element', message, suggestion: `bw-${meant}` });
  }
}
