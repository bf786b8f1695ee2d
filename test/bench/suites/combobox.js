import { compareSteps } from './steps.js';

const CONTENDERS = { Bindwell: 'combobox/bindwell.js', Vaadin: 'combobox/vaadin.js' };

export default (options) =>
  compareSteps(options, 'Combobox of 100,000', options.pick(CONTENDERS), {
    '- Show': (page) => page.call('show'),
    async 'Type four characters'(page) {
      for (const length of [1, 2, 3, 4]) {
        await page.page.keyboard.press('melo'[length - 1]);
        await page.call('expectMatches', 'melo'.slice(0, length));
      }
    },
  });
