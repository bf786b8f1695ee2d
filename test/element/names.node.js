// What the browser tells a screen reader about each element's name.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const ROLES = {
  'bw-list': 'listbox',
  'bw-tree': 'tree',
  'bw-grid': 'grid',
  'bw-tabs': 'tablist',
  'bw-gallery': 'listbox',
  'bw-canvas': 'listbox',
  'bw-combobox': 'combobox',
  'bw-checkbox': 'checkbox',
  'bw-switch': 'switch',
  'bw-slider': 'slider',
};
const ITEMS = `items='[{"name": "One", "x": 0, "y": 0, "src": "data:,"}]'`;
const WAYS = {
  'aria-label': (tag) => `<${tag} ${ITEMS} aria-label="Name of ${tag}"></${tag}>`,
  'aria-labelledby': (tag) => `<p id="${tag}">Name of ${tag}</p><${tag} ${ITEMS} aria-labelledby="${tag}"></${tag}>`,
  label: (tag) => `<label for="${tag}">Name of ${tag}</label><${tag} ${ITEMS} id="${tag}"></${tag}>`,
};
const pageWith = (markup) => `<!doctype html><html lang="en"><title>Names</title><script src="bindwell.js"></script>
  <main><h1>Names</h1>${Object.keys(ROLES).map(markup).join('')}</main>`;

let site;
before(async () => {
  const routes = Object.fromEntries(Object.entries(WAYS).map(([way, markup]) => [`/${way}.html`, pageWith(markup)]));
  site = await startSite({ routes, csp: false });
});
after(() => site.close());

for (const way of Object.keys(WAYS)) {
  test(`${way} names one role in each element`, async () => {
    const { page, context } = await site.open(`${way}.html`);
    await page.getByRole('gridcell', { name: 'One' }).waitFor();
    const { nodes } = await (await context.newCDPSession(page)).send('Accessibility.getFullAXTree');
    // Screen readers pass over a generic box, which is what a host with an `aria-` attribute stays.
    const unspoken = ['StaticText', 'InlineTextBox', ...(way === 'label' ? [] : ['generic'])];
    const spoken = nodes.filter((node) => !node.ignored && !unspoken.includes(node.role.value));
    for (const [tag, role] of Object.entries(ROLES)) {
      const roles = spoken.filter((node) => node.name?.value === `Name of ${tag}`).map((node) => node.role.value);
      assert.deepEqual(roles, [role], tag);
    }
    assert.deepEqual(await axeViolations(page), []);
  });
}
