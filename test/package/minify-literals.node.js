import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rollup } from 'rollup';
import { minifyLiterals, virtualModule } from '../../scripts/build/plugins.js';

/** The text that the literal gives at run time, once built. */
async function built(literal) {
  const code = `const css = (parts, ...holes) => String.raw({ raw: parts }, ...holes), html = css;
    export default ${literal};`;
  const bundle = await rollup({ input: 'a.ts', plugins: [virtualModule('a.ts', code), minifyLiterals()] });
  const { output } = await bundle.generate({});
  return (await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)).default;
}

describe('the build of tagged literals', () => {
  it('minifies a stylesheet and keeps its strings and escapes', async () => {
    const literal = 'css`\n  /* Why */\n  a :hover {\n    content: "x  \\\\"\\`";\n  }\n`';
    assert.equal(await built(literal), "a :hover{content:'x  \"`'}");
  });

  it('keeps the spaces around a hole in a stylesheet', async () => {
    const literal = 'css`a {\n  /* Why */\n  margin: ${"1px"} ${"2px"};\n  content: "/* */";\n}`';
    assert.equal(await built(literal), 'a {margin: 1px 2px;content: "/* */";}');
  });

  it('keeps a space between elements, and preformatted text', async () => {
    assert.equal(await built('html`<b>a</b>\n    <i>${html`b\n  c`}</i>`'), '<b>a</b> <i>b c</i>');
    assert.equal(await built('html`<pre>a\n  b</pre>`'), '<pre>a\n  b</pre>');
  });
});
