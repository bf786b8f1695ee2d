import { mount } from 'bindwell/testing';

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** The value of an expression, as a binding hands it to an element. */
export async function evaluate(expression, context = {}, lang = 'en-US') {
  const view = await mount(`<p lang="${lang}" bw-prop-result="${escaped(expression)}"></p>`, context);
  const { result } = view.find('p');
  view.dispose();
  return result;
}

/** Runs a handler once, and gives the context afterwards. */
export async function handle(statements, context) {
  const view = await mount(`<button bw-on-click="${escaped(statements)}"></button>`, context);
  view.find('button').click();
  await view.settled();
  return view.context;
}
