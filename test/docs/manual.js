// Reads the README and docs/: their code blocks, links and anchors.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { findFiles, root } from '../../scripts/lib/project.js';

const textOf = (token) => token.tokens?.map(textOf).join('') ?? (token.type === 'html' ? '' : token.raw);

/** A heading's anchor, as GitHub makes it. */
function anchorOf(heading, taken) {
  const slug = textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let count = 1; taken.includes(anchor); count++) anchor = `${slug}-${count}`;
  return anchor;
}

export function parsePage(file, markdown) {
  const page = { file, anchors: [], links: [], blocks: [] };
  let offset = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'heading') page.anchors.push(anchorOf(token, page.anchors));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type !== 'code' || !token.lang) return;
    offset = markdown.indexOf(`\`\`\`${token.lang}`, offset) + 1;
    const [language, ...marks] = token.lang.split(/\s+/);
    page.blocks.push({
      language,
      code: token.text,
      place: `${file}:${markdown.slice(0, offset).split('\n').length}`,
      section: page.anchors.length,
      fragment: marks.includes('fragment'),
    });
  });
  return page;
}

export const pages = ['README.md', ...findFiles('docs', '.md')].map((file) =>
  parsePage(file, readFileSync(join(root, file), 'utf8')),
);

/** What can run: each HTML block with the scripts of its section, and each script whose section has no HTML. */
export function examplesOf({ blocks }) {
  const whole = (language) => blocks.filter((block) => block.language === language && !block.fragment);
  const beside = (block, language) => whole(language).filter(({ section }) => section === block.section);
  return [
    ...whole('html').map((block) => ({ place: block.place, html: block.code, scripts: beside(block, 'js') })),
    ...whole('js')
      .filter((block) => beside(block, 'html').length === 0)
      .map((block) => ({ place: block.place, html: '', scripts: [block] })),
  ];
}
