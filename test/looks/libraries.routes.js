import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { root } from '../../scripts/lib/project.js';

const read = (path) => readFile(join(root, 'node_modules', path), 'utf8');
const CLASSES = ['border-0', 'border-4', 'p-8', 'mt-8', 'bg-black', 'rounded-none'];

const sheets = {
  '/looks/tailwind.css': async () => (await compile(await read('tailwindcss/index.css'))).build(CLASSES),
  '/looks/reboot.css': () => read('bootstrap/dist/css/bootstrap-reboot.css'),
};

/** Serves the stylesheets that Tailwind and Bootstrap give their users. */
export default async function libraries(ctx, next) {
  if (!Object.hasOwn(sheets, ctx.path)) return next();
  ctx.type = 'text/css';
  ctx.body = await sheets[ctx.path]();
}
