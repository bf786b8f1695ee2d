import { compareSteps } from './steps.js';

const SIZES = [5000, 50].map((size) => [`${size.toLocaleString('en')} items`, 'elements/bindwell-canvas.js', size]);

export default (options) =>
  compareSteps(options, 'Canvas', SIZES, {
    '- Show': (page) => page.call('show'),
    async 'Drag one item for 60 frames'(page) {
      const { mouse } = page.page;
      const { x, y } = await page.call('grip');
      await mouse.move(x, y);
      await mouse.down();
      for (let step = 1; step <= 60; step++) await mouse.move(x + 4 * step, y + 2 * step);
      await mouse.up();
      await page.call('expectMoved', 240, 120);
    },
  });
