import { drive } from './driver.js';

const BRANCH = 100;

drive(
  (items) => {
    const roots = [];
    for (let start = 0; start < items.length; start += BRANCH) {
      roots.push({ ...items[start], children: items.slice(start + 1, start + BRANCH) });
    }
    const tree = document.createElement('bw-tree');
    tree.innerHTML = '<template><div class="row"><b>{{ id }}</b> {{ label }}</div></template>';
    return Object.assign(tree, { itemKey: 'id', items: roots, expandedKeys: roots.map(({ id }) => id) });
  },
  (tree) => tree.shadowRoot.querySelector('[part=viewport]'),
);
