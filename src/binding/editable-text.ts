/** Adds the text under a node, with its line breaks. `innerText` would give it as styled, such as in capitals. */
function appendText(text: string, parent: Node): string {
  const endLine = (): string => (!text || text.endsWith('\n') ? text : text + '\n');
  for (const node of parent.childNodes) {
    if (node.nodeType === 3) text += node.nodeValue;
    else if (node.nodeName === 'BR') text += '\n';
    else if (/^(DIV|P|LI)$/.test(node.nodeName)) {
      text = appendText(endLine(), node);
      text = endLine();
    } else text = appendText(text, node);
  }
  return text;
}

/** What an editable element holds. Browsers keep a break at its end, to give an empty last line its height. */
export const plainTextIn = (element: Element): string => appendText('', element).replace(/\n$/, '');
