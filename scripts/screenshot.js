// Takes screenshots of a demo page, from source.
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { startSite } from '../test/support/page.js';

const modes = {
  light: { colorScheme: 'light' },
  dark: { colorScheme: 'dark' },
  forced: { colorScheme: 'dark', forcedColors: 'active' },
  rtl: { colorScheme: 'light' },
};

const usage = `Usage: node scripts/screenshot.js [page.html] [options]

  --mode <list>         Any of ${Object.keys(modes)}, or all. Default: light.
  --width <list>        Viewport widths. Default: 1000.
  --height <number>     Viewport height. Default: 700.
  --click <selector>    Click this first. Can be repeated.
  --element <selector>  Show only this element. Default: the whole page.
  --out <folder>        Default: bindwell-screenshots in the system's temporary folder.`;

const {
  values: options,
  positionals: [path = 'index.html'],
} = parseArgs({
  allowPositionals: true,
  options: {
    mode: { type: 'string', default: 'light' },
    width: { type: 'string', default: '1000' },
    height: { type: 'string', default: '700' },
    click: { type: 'string', multiple: true, default: [] },
    element: { type: 'string' },
    out: { type: 'string', default: join(tmpdir(), 'bindwell-screenshots') },
    help: { type: 'boolean' },
  },
});
const chosen = options.mode === 'all' ? Object.keys(modes) : options.mode.split(',');
const widths = options.width.split(',').map(Number);
const height = Number(options.height);
if (options.help || !chosen.every((mode) => mode in modes) || ![...widths, height].every((size) => size > 0)) {
  console.log(usage);
  process.exit(options.help ? 0 : 2);
}

mkdirSync(options.out, { recursive: true });
const site = await startSite();
try {
  for (const [mode, width] of chosen.flatMap((mode) => widths.map((width) => [mode, width]))) {
    const settings = { ...modes[mode], viewport: { width, height } };
    const { page, errors, context } = await site.open(path.replace(/^demo\//, ''), settings);
    if (mode === 'rtl') await page.locator('html').evaluate((html) => (html.dir = 'rtl'));
    await page.waitForLoadState('networkidle');
    for (const selector of options.click) await page.locator(selector).first().click();
    await page.evaluate(() => globalThis.Bindwell?.settled());
    const file = join(options.out, `${basename(path).replace(/\..*/, '')}-${mode}-${width}.png`);
    // Hiding the caret would inject a style, which the policy refuses.
    const shot = { path: file, caret: 'initial' };
    if (options.element) await page.locator(options.element).first().screenshot(shot);
    else await page.screenshot({ ...shot, fullPage: true });
    console.log([file, ...errors].join('\n  '));
    await context.close();
  }
} finally {
  await site.close();
}
