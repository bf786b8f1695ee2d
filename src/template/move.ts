import { unmasked } from '../expression/unmasked.js';
import { runtime } from '../store/runtime.js';
import { nodesOf, type Span } from './instance.js';

type Mover = ParentNode & { moveBefore?(node: Node, next: Node): void };

/** The focused element, if it is in one of these nodes. */
function focusIn(nodes: Node[]): HTMLElement | undefined {
  let focused = unmasked(unmasked(nodes[0]).getRootNode() as Document).activeElement;
  if (!nodes.some((node) => unmasked(node).contains(focused))) return;
  while (unmasked(focused!).shadowRoot?.activeElement) focused = focused!.shadowRoot!.activeElement;
  return focused as HTMLElement;
}

/** Moves nodes to before `next`. They keep their focus and caret, also where the browser has no `moveBefore`. */
export function moveSpan(span: Span, next: ChildNode): void {
  const nodes = nodesOf(span);
  const parent = unmasked(unmasked(next).parentNode as Mover);
  const focused = unmasked(focusIn(nodes));
  // An input keeps its own caret. That of an editable element is the document's selection, which a move collapses.
  const selection = focused?.isContentEditable ? unmasked(focused.ownerDocument).getSelection() : undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};
  runtime.moving = true;
  try {
    for (const node of nodes) {
      if (parent.moveBefore && unmasked(node).isConnected && unmasked(next).isConnected) parent.moveBefore(node, next);
      else parent.insertBefore(node, next);
    }
    focused?.focus({ preventScroll: true });
    if (anchorNode) selection!.setBaseAndExtent(anchorNode, anchorOffset!, focusNode!, focusOffset!);
  } finally {
    runtime.moving = false;
  }
}
