import { html, type TemplateResult } from 'lit';
import { translate } from '../../src/store/settings.js';

export function renderChip(label: string, remove: () => void): TemplateResult {
  const name = translate('remove', 'Remove {label}', { label });
  const onClick = (event: Event): void => {
    // This tells the field around the chip not to open or close the popup.
    event.preventDefault();
    remove();
  };
  return html`<span part="chip">
    <span>${label}</span><button part="remove" tabindex="-1" aria-label=${name} @click=${onClick}>×</button>
  </span>`;
}
