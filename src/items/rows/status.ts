import { html, nothing } from 'lit';
import { translate } from '../../store/settings.js';
import { toFault } from '../../store/diagnostics.js';
import type { ItemData } from '../model/item-data.js';
import type { ItemLoader } from '../model/item-loader.js';

export interface StatusHost<Item> {
  readonly data: ItemData<Item>;
  readonly loader: ItemLoader;
  readonly hooks: { isLoading(): boolean };
}

/** The `loading` or `empty` slot, while there is nothing else to show. */
export function renderEmptyState<Item>({ data, loader, hooks }: StatusHost<Item>, emptyText = ''): unknown {
  const { length, remote } = data.shown;
  if (length || loader.state.error || remote?.error) return nothing;
  return hooks.isLoading()
    ? html`<div part="status"><slot name="loading">${translate('loading', 'Loading…')}</slot></div>`
    : html`<div part="status"><slot name="empty">${emptyText}</slot></div>`;
}

/** Why `src` or a page could not be loaded, and a button to try again. */
export function renderFailure<Item>({ data, loader }: StatusHost<Item>): unknown {
  const { remote } = data.shown;
  const message = remote?.error ? toFault(remote.error).message : loader.state.error;
  if (!message) return nothing;
  const retry = (): void => (remote?.error ? remote.retry() : loader.reload());
  return html`<div part="error">
    <span role="alert">${message}</span><button part="retry" @click=${retry}>${translate('retry', 'Retry')}</button>
  </div>`;
}
