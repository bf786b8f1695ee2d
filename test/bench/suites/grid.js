import { compareSteps, scrolling } from './steps.js';

/** The ratios are against the last. */
export const GRIDS = {
  Bindwell: 'grid/bindwell.js',
  Vaadin: 'grid/vaadin.js',
  Tabulator: 'grid/tabulator.js',
  'AG Grid': 'grid/ag-grid.js',
  RevoGrid: 'grid/revogrid.js',
};

const IN_MEAN = ['First paint', 'Scroll 120 frames', 'Sort by text', 'Filter by text'];

export default (options) =>
  compareSteps({ ...options, inMean: IN_MEAN }, 'Grid of 100,000 × 6', options.pick(GRIDS), {
    ...scrolling,
    '- Back to the top': (page) => page.call('scroll', 1, -1e9),
    'Sort by text': (page) => page.call('sort', 'name'),
    'Sort by number': (page) => page.call('sort', 'price'),
    '- Another page': async (page) => {
      await page.page.reload();
      await page.call('prepare');
      await page.call('show');
    },
    'Filter by text': (page) => page.call('filter', 'name', 'teapot 1'),
  });
