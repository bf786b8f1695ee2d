import type { HTMLAttributes, Key, ReactNode, Ref } from 'react';
import type { BwCanvas } from '../../elements/canvas/canvas.js';
import type { BwCheckbox } from '../../elements/checkbox/checkbox.js';
import type { BwCombobox } from '../../elements/combobox/combobox.js';
import type { BwContent } from '../../elements/content/content.js';
import type { BwGallery } from '../../elements/gallery/gallery.js';
import type { BwColumn } from '../../elements/grid/column.js';
import type { BwGrid } from '../../elements/grid/grid.js';
import type { BwList } from '../../elements/list/list.js';
import type { BwScope } from '../../elements/scope/scope.js';
import type { BwSlider } from '../../elements/slider/slider.js';
import type { BwSwitch } from '../../elements/switch/switch.js';
import type { BwTabs } from '../../elements/tabs/tabs.js';
import type { BwToolbar } from '../../elements/toolbar/toolbar.js';
import type { BwTree } from '../../elements/tree/tree.js';
import type { Paged } from '../collection/paged.js';
import type { BindwellEventMap } from '../items/events.js';
import type { ItemsElement } from '../items/items-element.js';
import type { RowInfo } from '../items/rows/row.js';

type Some<Element, Name extends keyof Element> = Partial<Pick<Element, Name>>;
type Handler<Item, Type extends keyof BindwellEventMap> = (event: BindwellEventMap<Item>[Type]) => void;
type ChangeHandler<Element> = (event: Event & { target: Element; currentTarget: Element }) => void;

interface FormProps extends Some<BwSlider, 'name' | 'required' | 'disabled'> {
  /** The id of the form that it belongs to, if that is not the one around it. */
  form?: string;
}

/** A prop that the page controls, and the `default…` prop that only starts it. */
type Controlled<Values> = { [Name in keyof Values]?: Values[Name] } & {
  [Name in keyof Values & string as `default${Capitalize<Name>}`]?: Values[Name];
};

interface HostProps<Element> extends Omit<HTMLAttributes<Element>, 'defaultValue' | 'defaultChecked' | 'onChange'> {
  ref?: Ref<Element>;
}

interface ItemsProps<Item, Element>
  extends
    HostProps<Element>,
    FormProps,
    Some<
      ItemsElement<Item>,
      'src' | 'itemKey' | 'itemLabel' | 'itemDisabled' | 'itemTemplate' | 'selection' | 'virtualize'
    >,
    Controlled<{
      selectedItem: Item | null;
      selectedItems: Iterable<Item> | null;
      selectedIndex: number;
      value: unknown;
    }> {
  /** An array, Set, view or paged source. */
  items?: Iterable<Item> | Paged<Item> | null;
  /** Gives a row's content. */
  renderItem?: (item: Item, index: number, row: RowInfo) => ReactNode;
  onSelectionChange?: Handler<Item, 'selection-change'>;
  onItemActivate?: Handler<Item, 'item-activate'>;
}

export interface ListProps<Item>
  extends
    ItemsProps<Item, BwList<Item>>,
    Some<BwList<Item>, 'layout' | 'groupBy' | 'reorderable' | 'followEnd' | 'interactiveRows'> {
  onItemReorder?: Handler<Item, 'item-reorder'>;
}

export interface ComboboxProps<Item>
  extends
    ItemsProps<Item, BwCombobox<Item>>,
    Some<BwCombobox<Item>, 'placeholder' | 'allowCustom' | 'readonlyInput'>,
    Controlled<{ open: boolean }> {
  onOpenChange?: ChangeHandler<BwCombobox<Item>>;
  onFilterChange?: Handler<Item, 'filter-change'>;
}

export interface TreeProps<Item>
  extends
    ItemsProps<Item, BwTree<Item>>,
    Some<BwTree<Item>, 'itemChildren' | 'itemHasChildren' | 'checkable'>,
    Controlled<Pick<BwTree<Item>, 'expandedKeys' | 'checkedKeys'>> {
  onExpandedChange?: Handler<Item, 'expanded-change'>;
  onCheckedChange?: Handler<Item, 'checked-change'>;
}

export interface TabsProps<Item>
  extends ItemsProps<Item, BwTabs<Item>>, Some<BwTabs<Item>, 'closable' | 'reorderable' | 'activation'> {
  /** Gives a panel's content. */
  renderPanel?: (item: Item, row: RowInfo) => ReactNode;
  onItemClose?: Handler<Item, 'item-close'>;
  onItemReorder?: Handler<Item, 'item-reorder'>;
}

export type GalleryProps<Item> = ItemsProps<Item, BwGallery<Item>> & Some<BwGallery<Item>, 'itemSrc' | 'itemThumbnail'>;

export interface GridProps<Item>
  extends
    ItemsProps<Item, BwGrid<Item>>,
    Some<
      BwGrid<Item>,
      | 'rowClass'
      | 'newItem'
      | 'createItem'
      | 'search'
      | 'itemChildren'
      | 'itemHasChildren'
      | 'cellSelection'
      | 'movableColumns'
      | 'columnMenu'
    >,
    Controlled<
      Pick<
        BwGrid<Item>,
        'sort' | 'filters' | 'groupBy' | 'collapsedGroups' | 'expandedKeys' | 'selectedRange' | 'columnLayout'
      >
    > {
  onSortChange?: Handler<Item, 'sort-change'>;
  onFiltersChange?: Handler<Item, 'filters-change'>;
  onGroupByChange?: Handler<Item, 'group-by-change'>;
  onCollapsedGroupsChange?: Handler<Item, 'collapsed-groups-change'>;
  onExpandedChange?: Handler<Item, 'expanded-change'>;
  onSelectedRangeChange?: Handler<Item, 'selected-range-change'>;
  onColumnLayoutChange?: Handler<Item, 'column-layout-change'>;
  onItemEdit?: Handler<Item, 'item-edit'>;
  onItemAdd?: Handler<Item, 'item-add'>;
}

export interface ColumnProps<Item>
  extends
    HostProps<BwColumn<Item>>,
    Some<
      BwColumn<Item>,
      | 'path'
      | 'header'
      | 'type'
      | 'format'
      | 'width'
      | 'sortable'
      | 'editable'
      | 'frozen'
      | 'filterable'
      | 'total'
      | 'options'
      | 'optionKey'
      | 'optionLabel'
    > {
  /** Gives a cell's content. */
  renderCell?: (item: Item, index: number, row: RowInfo) => ReactNode;
  onWidthChange?: Handler<Item, 'width-change'>;
}

export interface CanvasProps<Item>
  extends
    ItemsProps<Item, BwCanvas<Item>>,
    Some<BwCanvas<Item>, 'itemX' | 'itemY' | 'itemWidth' | 'itemHeight' | 'movable' | 'resizable' | 'links'>,
    Controlled<{ zoom: number }> {
  onItemEdit?: Handler<Item, 'item-edit'>;
  onZoomChange?: Handler<Item, 'zoom-change'>;
}

export interface SliderProps<Value = number>
  extends HostProps<BwSlider>, FormProps, Some<BwSlider, 'min' | 'max' | 'step'>, Controlled<{ value: Value | null }> {
  /** The steps, in place of a range. */
  values?: Iterable<Value> | null;
  itemLabel?: string | ((value: Value) => unknown);
  /** Called at each step, as React's `onChange` is for a range input. */
  onChange?: ChangeHandler<BwSlider & { value: Value }>;
  /** Called when the user lets go. */
  onChangeEnd?: ChangeHandler<BwSlider & { value: Value }>;
}

interface ToggleProps<Element> extends HostProps<Element>, FormProps, Controlled<{ checked: boolean | null }> {
  /** What it submits when checked. */
  value?: unknown;
  onChange?: ChangeHandler<Element & { checked: boolean }>;
}

export type CheckboxProps = ToggleProps<BwCheckbox>;
export type SwitchProps = ToggleProps<BwSwitch>;
export type ToolbarProps = HostProps<BwToolbar>;

export interface ContentProps<Item> extends HostProps<BwContent<Item>>, Some<BwContent<Item>, 'itemTemplate'> {
  item: Item | null | undefined;
  renderItem?: (item: Item) => ReactNode;
}

export interface ScopeProps extends HostProps<BwScope> {
  context?: unknown;
  store?: string;
  data?: string;
  src?: string;
  persist?: string;
  interpolate?: boolean;
}

type Tag = Extract<keyof HTMLElementTagNameMap, `bw-${string}`>;

/** A bare tag's props, which React 19 sets as properties. TypeScript accepts any name with a hyphen by itself. */
type TagProps<Element> = HTMLAttributes<Element> & { ref?: Ref<Element>; key?: Key | null } & Partial<
    Omit<Element, keyof HTMLElement>
  >;

type Tags = { [Name in Exclude<Tag, 'bw-scope'>]: TagProps<HTMLElementTagNameMap[Name]> };
type ScopeTag = ScopeProps & { key?: Key | null };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    interface IntrinsicElements extends Tags {
      'bw-scope': ScopeTag;
    }
  }
}
