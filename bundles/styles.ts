// Every stylesheet of the full script, so that they stand side by side in it and compress as one.
import '../src/element/styles.js';
import '../src/element/reset.styles.js';
import '../src/dialog/styles.js';
import '../src/items/items.styles.js';
import '../elements/canvas/canvas.styles.js';
import '../elements/checkbox/checkbox.styles.js';
import '../elements/combobox/combobox.styles.js';
import '../elements/gallery/gallery.styles.js';
import '../elements/grid/grid.styles.js';
import '../elements/list/list.styles.js';
import '../elements/shared/toggle.styles.js';
import '../elements/slider/slider.styles.js';
import '../elements/switch/switch.styles.js';
import '../elements/tabs/tabs.styles.js';
import '../elements/toolbar/toolbar.styles.js';
import '../elements/tree/tree.styles.js';
