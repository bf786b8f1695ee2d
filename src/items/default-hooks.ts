import { setAttributes } from '../base/attributes.js';
import { emit } from '../base/emit.js';
import type { Binding } from '../binding/binding.js';
import { translate } from '../store/settings.js';
import type { Attributes, ItemsHooks } from './hooks.js';
import { choiceOf, handleListKey, isFromControl } from './input/keyboard.js';
import type { Items } from './items.js';
import { ItemSelection } from './model/item-selection.js';
import type { Row } from './rows/row.js';
import { VirtualWindow } from './window/virtual-window.js';

/** The hooks of a plain listbox. */
export function defaultHooks<Item>(items: Items<Item>): ItemsHooks<Item> {
  return {
    pageStyles: [],
    createSelection: () => new ItemSelection(items),
    createWindow: () => new VirtualWindow(items),
    startWithRows: () => [],

    project: (source) => source,
    orientation: () => 'vertical',
    followsEnd: () => false,
    showsRows: () => true,
    isLoading: () => items.loader.state.loading || !!items.data.shown.remote?.loading,
    rowShape: () => undefined,
    describeContainer: () => describeListbox(items),
    describeRow: (row) => describeOption(items, row),
    decorateRow: (row) => setAttributes(row.element, items.hooks.describeRow(row)),
    contentOf: (row, binding) => contentOf(items, row, binding),

    fillRow: (row) => items.fill(row.element, row),
    looksSelected: (key) => items.selected.has(key),
    headingBefore: () => undefined,

    focusTarget: () => items.rows.at(items.cursor.index)?.element,
    isFromControl: (event, row) => isFromControl(event, row.element),
    handleKey: (event, row) => !items.hooks.isFromControl(event, row) && handleListKey(items, event),
    handleClick(event, row, isTouch) {
      items.cursor.moveTo(row.index);
      items.focusTarget?.focus({ preventScroll: true });
      if (items.element.selection === 'none') items.activate(row.index);
      else items.selected.choose(row.index, choiceOf(event, isTouch));
    },
    selectionChanged() {
      const { selectedItem, selectedItems, value } = items.element;
      items.form.sync();
      emit(items.element, 'selection-change', { selectedItem, selectedItems, value });
    },
  };
}

function describeListbox<Item>({ element, selected, orientation, hooks }: Items<Item>): Attributes {
  return {
    role: 'listbox',
    'aria-multiselectable': selected.isMultiple || null,
    'aria-orientation': orientation === 'horizontal' ? 'horizontal' : null,
    'aria-required': element.required || null,
    'aria-busy': hooks.isLoading() || null,
  };
}

function describeOption<Item>({ element, inactive, data }: Items<Item>, row: Row<Item>): Attributes {
  const tabIndex = row.active ? 0 : -1;
  return {
    role: 'option',
    tabindex: inactive ? null : tabIndex,
    'aria-selected': element.selection === 'none' ? null : row.selected,
    'aria-disabled': inactive || (row.loaded && data.isDisabled(row.item)) || null,
    'aria-posinset': row.index + 1,
    'aria-setsize': data.shown.length,
  };
}

function contentOf<Item>({ element, templates, data }: Items<Item>, row: Row<Item>, binding: Binding): unknown {
  const { renderItem, itemTemplate } = element;
  if (!row.loaded) return data.shown.remote?.failedAt(row.index) ? '—' : translate('loading', 'Loading…');
  const { item } = row;
  if (renderItem) {
    // A function that takes no index need not be called again when its row moves, so the index is not read for it.
    const index = renderItem.length === 1 ? -1 : row.index;
    return renderItem(data.present(row.stored!), index, row);
  }
  if (itemTemplate) return templates.named(itemTemplate);
  return templates.choose(binding) ?? data.labelOf(item);
}
