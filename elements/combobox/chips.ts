import { html } from 'lit';
import { translate } from '../../src/store/settings.js';
import { isObject } from '../../src/store/observer.js';
import type { BwCombobox } from './combobox.js';

/** What stands for a selected key. The key itself does where it may be a custom value, or is all that a chip has. */
export function labelFor<Item>({ allowCustom, base: { selected, data } }: BwCombobox<Item>, key: unknown): string {
  const item = selected.entries.get(key);
  const label = item === undefined ? '' : data.labelOf(data.present(item));
  return label || (!isObject(key) && (allowCustom || selected.isMultiple) ? String(key) : '');
}

export function renderChip<Item>(box: BwCombobox<Item>, key: unknown): unknown {
  const label = labelFor(box, key);
  const name = translate('remove', 'Remove {label}', { label });
  const remove = (event: Event): void => {
    // Or the field would take the click for its own.
    event.preventDefault();
    box.base.selected.unchoose([key]);
  };
  return html`<span part="chip">
    <span>${label}</span><button part="remove" tabindex="-1" aria-label=${name} @click=${remove}>×</button>
  </span>`;
}
