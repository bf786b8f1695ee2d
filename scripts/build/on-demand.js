// What sets dist/browser/ apart from the other builds: its parts are fetched when needed. See src/store/part.ts.
import MagicString from 'magic-string';
import { edited } from './syntax.js';

const DECLARATION =
  /^import \{ included \} from ['"](.*)\/part\.js['"];\s*import \* as (\w+) from ['"](.*)['"];\s*export const (\w+) = included\(\2\);\s*$/;

/** The source of a `*.part.ts` file, rewritten so that its code is imported on demand. */
export function fetchedLater(source, file) {
  const statements = source.replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, '').match(/[^\s;][^;]*;/g) ?? [];
  const isHelper = (statement) => Number(statement.includes('{ included }'));
  const match = DECLARATION.exec(statements.sort((a, b) => isHelper(b) - isHelper(a)).join(''));
  if (!match)
    throw new Error(`${file} must declare one part and nothing else, in the form that src/store/part.ts shows.`);
  const [, store, , code, name] = match;
  return `import { onDemand } from '${store}/on-demand.js';\nexport const ${name} = onDemand(() => import('${code}'));`;
}

/** Makes each part an import on demand, whose address ends in the query that `onDemand` passes for another try. */
export const partsOnDemand = () => ({
  name: 'parts-on-demand',
  transform: {
    order: 'pre',
    handler(source, id) {
      if (!id.endsWith('.ts') || !(id.endsWith('.part.ts') || source.includes('onDemand(('))) return null;
      const text = new MagicString(id.endsWith('.part.ts') ? fetchedLater(source, id) : source);
      return edited(text.replaceAll('onDemand(() =>', 'onDemand((retryQuery) =>'));
    },
  },
  renderDynamicImport: () => ({ left: 'import(', right: ' + retryQuery)' }),
});
