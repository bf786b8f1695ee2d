import type { ReactNode } from 'react';
import { BwCanvas } from '../../elements/canvas/canvas.js';
import { BwCheckbox } from '../../elements/checkbox/checkbox.js';
import { BwCombobox } from '../../elements/combobox/combobox.js';
import { BwContent } from '../../elements/content/content.js';
import { BwGallery } from '../../elements/gallery/gallery.js';
import { BwColumn } from '../../elements/grid/column.js';
import { BwGrid } from '../../elements/grid/grid.js';
import { noteItemAdded } from '../../elements/grid/item-added.js';
import { BwList } from '../../elements/list/list.js';
import { BwScope } from '../../elements/scope/scope.js';
import { BwSlider } from '../../elements/slider/slider.js';
import { BwSwitch } from '../../elements/switch/switch.js';
import { BwTabs } from '../../elements/tabs/tabs.js';
import { BwToolbar } from '../../elements/toolbar/toolbar.js';
import { BwTree } from '../../elements/tree/tree.js';
import type * as Props from './props.js';
import { wrap, type Description } from './wrap.js';

function withItems({ events, ...rest }: Description): Description {
  return {
    events: { onSelectionChange: 'selection-change', onItemActivate: 'item-activate', ...events },
    lasting: ['items'],
    renderers: ['renderItem'],
    ...rest,
  };
}

const toggle: Description = { events: { onChange: 'change' } };

export const Canvas: <Item>(props: Props.CanvasProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-canvas',
  BwCanvas,
  /* @__PURE__ */ withItems({
    events: { onItemEdit: 'item-edit', onZoomChange: 'zoom-change' },
  }),
);

export const Checkbox: (props: Props.CheckboxProps) => ReactNode = /* @__PURE__ */ wrap(
  'bw-checkbox',
  BwCheckbox,
  toggle,
);

export const Column: <Item>(props: Props.ColumnProps<Item>) => ReactNode = /* @__PURE__ */ wrap('bw-column', BwColumn, {
  events: { onWidthChange: 'width-change' },
  lasting: ['width'],
  renderers: ['renderCell'],
});

export const Combobox: <Item>(props: Props.ComboboxProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-combobox',
  BwCombobox,
  /* @__PURE__ */ withItems({
    events: { onOpenChange: 'open-changed', onFilterChange: 'filter-change' },
  }),
);

export const Content: <Item>(props: Props.ContentProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-content',
  BwContent,
  { renderers: ['renderItem'] },
);

export const Gallery: <Item>(props: Props.GalleryProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-gallery',
  BwGallery,
  /* @__PURE__ */ withItems({}),
);

export const Grid: <Item>(props: Props.GridProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-grid',
  BwGrid,
  /* @__PURE__ */ withItems({
    events: {
      onSortChange: 'sort-change',
      onFiltersChange: 'filters-change',
      onGroupByChange: 'group-by-change',
      onCollapsedGroupsChange: 'collapsed-groups-change',
      onExpandedChange: 'expanded-change',
      onSelectedRangeChange: 'selected-range-change',
      onColumnLayoutChange: 'column-layout-change',
      onItemEdit: 'item-edit',
      onItemAdd: 'item-add',
    },
    needs: { 'bw-column': BwColumn },
    afterEdit({ type, target }) {
      if (type === 'item-add') noteItemAdded(target as Element);
    },
  }),
);

export const List: <Item>(props: Props.ListProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-list',
  BwList,
  /* @__PURE__ */ withItems({ events: { onItemReorder: 'item-reorder' } }),
);

export const Scope: (props: Props.ScopeProps) => ReactNode = /* @__PURE__ */ wrap('bw-scope', BwScope);

export const Slider: <Value = number>(props: Props.SliderProps<Value>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-slider',
  BwSlider,
  {
    events: { onChange: 'input', onChangeEnd: 'change' },
  },
);

export const Switch: (props: Props.SwitchProps) => ReactNode = /* @__PURE__ */ wrap('bw-switch', BwSwitch, toggle);

export const Tabs: <Item>(props: Props.TabsProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-tabs',
  BwTabs,
  /* @__PURE__ */ withItems({
    events: { onItemClose: 'item-close', onItemReorder: 'item-reorder' },
    renderers: ['renderItem', 'renderPanel'],
  }),
);

export const Toolbar: (props: Props.ToolbarProps) => ReactNode = /* @__PURE__ */ wrap('bw-toolbar', BwToolbar);

export const Tree: <Item>(props: Props.TreeProps<Item>) => ReactNode = /* @__PURE__ */ wrap(
  'bw-tree',
  BwTree,
  /* @__PURE__ */ withItems({
    events: { onExpandedChange: 'expanded-change', onCheckedChange: 'checked-change' },
  }),
);
