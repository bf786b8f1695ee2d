import { css } from 'lit';

/** Only the rules for inputs have any specificity, so that a page's look for its own does not break ours. */
export const gridRowStyles = css`
  :where(bw-grid > [data-bw-rows]) {
    --_held: initial;
    isolation: isolate;
  }
  :where(bw-grid > * > [data-bw-sticky]) {
    position: sticky;
    z-index: 2;
    inset-block-start: 0;
  }
  :where(bw-grid > * > [data-bw-sticky-end]) {
    position: sticky;
    z-index: 2;
    inset-block-end: 0;
  }
  [data-bw-ruler] {
    display: grid;
    grid-template-columns: var(--_columns);
  }
  :where(bw-grid > * > [role='row'], bw-grid > * > * > [role='row']:not([hidden])) {
    box-sizing: border-box;
    display: grid;
    grid-template-columns: var(--_columns);
    padding: 0;
    border-block-end: 1px solid;
    border-block-end-color: color-mix(in srgb, var(--_border) 60%, var(--_surface));
  }
  :where(bw-grid > * > [data-bw-row]:not([aria-selected='true']), [data-bw-new]) {
    background: var(--_surface);
  }
  @media (hover: hover) {
    :where(bw-grid > * > [aria-selected='false']:not([aria-disabled]):hover) {
      background: var(--_hover);
    }
  }
  :where([data-bw-header]) {
    background: var(--_hover);
    font-weight: 600;
    -webkit-user-select: none;
    user-select: none;
  }
  :where([data-bw-cell]) {
    box-sizing: border-box;
    align-content: center;
    padding: var(--_padding);
    overflow: clip;
    outline: none;
    text-overflow: ellipsis;
    white-space: nowrap;
    touch-action: manipulation;
  }
  :where([data-bw-cell='number']) {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  :where([data-bw-cell='select']) {
    display: grid;
    place-content: center;
    padding: 0;
  }
  :where([data-bw-cell='select'] > input:focus-visible) {
    outline: var(--_ring);
    outline-offset: 2px;
  }
  :where([data-bw-cell] > [type='checkbox']) {
    inline-size: 1em;
    block-size: 1em;
    margin: 0;
    font: inherit;
    accent-color: var(--_accent);
  }
  /* Naming the tag gives these rules the weight of a reset for inputs, such as Tailwind's. */
  :where([data-bw-cell]) > input:where([data-bw-cell='select'] > *, [data-bw-editor][type='checkbox']) {
    box-sizing: border-box;
    display: grid;
    place-content: center;
    inline-size: 1.25em;
    block-size: 1.25em;
    border: 1px solid;
    border-color: var(--_edge);
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_surface);
    cursor: pointer;
    appearance: none;
    forced-color-adjust: none;
  }
  :where([data-bw-cell]) > input:where([data-bw-cell='select'] > *, [data-bw-editor][type='checkbox']):where(:checked, :indeterminate) {
    border-color: var(--_accent);
    background: var(--_accent);
  }
  :where([data-bw-cell]) > input:where([data-bw-cell='select'] > *, [data-bw-editor][type='checkbox']):where(:checked, :indeterminate)::before {
    content: '';
    box-sizing: border-box;
    width: 0.7em;
    border: solid;
    border-color: var(--_on-accent);
    border-width: 0 0 2px;
  }
  :where([data-bw-cell]) > input:where([data-bw-cell='select'] > *, [data-bw-editor][type='checkbox']):where(:checked:not(:indeterminate))::before {
    height: 0.4em;
    border-width: 0 0 2px 2px;
    transform: translateY(-0.1em) rotate(-45deg);
  }
  :where([data-bw-cell='select']) > input:where(:disabled) {
    opacity: 0.55;
    cursor: default;
  }
  :where([data-bw-cell]:focus-visible, [data-bw-editing]) {
    outline: var(--_ring);
    outline-offset: -2px;
  }
  :where([data-bw-cell]:not([data-frozen]):focus-within) {
    scroll-margin-inline-start: var(--_held, var(--_frozen));
  }
  :where([data-bw-header] > :not([data-bw-cell='select'])) {
    position: relative;
    display: flex;
    gap: 0.4em;
    align-items: center;
  }
  :where([data-bw-header] > [data-bw-cell='number']) {
    flex-direction: row-reverse;
  }
  :where([data-bw-header] > * > span) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  :where([data-bw-cell][data-sort]) {
    cursor: pointer;
  }
  :where([data-bw-cell][data-sort])::after {
    content: '↑' attr(data-rank) / '';
    color: var(--_accent);
  }
  :where([data-bw-cell][data-sort='descending'])::after {
    content: '↓' attr(data-rank) / '';
  }
  /* The second character keeps a phone from drawing the arrow as an emoji. */
  :where([data-bw-cell][data-sort='none'])::after {
    content: '↕\\fe0e' / '';
    font-weight: normal;
  }
  :where([data-bw-cell][data-sort='none']:not(:hover, :focus-visible))::after {
    color: var(--_muted);
  }
  /* In the corner, so that it takes no room from the heading. */
  :where([data-bw-header] > [data-editable] > span:first-child)::after {
    content: '✎\\fe0e' / '';
    position: absolute;
    inset-block-start: 2px;
    inset-inline-end: 3px;
    color: var(--_muted);
    font-size: 0.65em;
    font-weight: normal;
    line-height: 1;
  }
  @media (hover: hover) {
    :where([data-bw-row]:not([aria-disabled]), [data-bw-new]) > :where([data-editable]:hover) {
      box-shadow: inset 0 0 0 1px var(--_edge);
      cursor: text;
    }
  }
  :where([data-bw-resizer]) {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    inline-size: 10px;
    border-inline-end: 1px solid;
    border-inline-end-color: var(--_border);
    cursor: col-resize;
    touch-action: none;
  }
  @media (pointer: coarse) {
    :where([data-bw-resizer]) {
      inline-size: 24px;
    }
  }
  :where([data-bw-new] > [data-hint]:not([data-bw-editing]))::before {
    content: attr(data-hint);
    color: var(--_muted);
  }
  :where([data-bw-editing]) {
    position: relative;
    align-content: start;
    text-indent: 200%;
    text-overflow: clip;
  }
  :where([data-bw-editing], [data-bw-cell][aria-invalid])::before {
    content: '\\200b';
  }
  [data-bw-editing] > [data-bw-editor] {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  [data-bw-editing] > [data-bw-editor]:not([type='checkbox']) {
    inset-block-end: auto;
    box-sizing: border-box;
    inline-size: 100%;
    max-block-size: 100%;
    padding: inherit;
    border: 0;
    border-radius: 0;
    outline: inherit;
    outline-offset: inherit;
    background: var(--_surface);
    color: var(--_text) !important;
    font: inherit;
    text-align: inherit;
  }
  :where([data-bw-cell][data-frozen]) {
    position: sticky;
    z-index: 1;
    background: inherit;
  }
  :where(:not([data-bw-header]) > [data-bw-cell][data-frozen='last']) {
    border-inline-end: 1px solid;
    border-inline-end-color: var(--_border);
  }
  /* In a narrow grid, data-held says how many frozen columns stay. The others scroll. */
  [data-held='0'] > * > [data-frozen],
  [data-held='1'] > * > [data-frozen]:nth-child(n + 2),
  [data-held='2'] > * > [data-frozen]:nth-child(n + 3),
  [data-held='3'] > * > [data-frozen]:nth-child(n + 4) {
    z-index: auto;
    inset-inline-start: auto !important;
    scroll-margin-inline-start: var(--_held);
  }
  :where(
    [data-held='1'] > :not([data-bw-header]) > [data-frozen]:nth-child(1),
    [data-held='2'] > :not([data-bw-header]) > [data-frozen]:nth-child(2),
    [data-held='3'] > :not([data-bw-header]) > [data-frozen]:nth-child(3)
  ) {
    border-inline-end: 1px solid;
    border-inline-end-color: var(--_border);
  }
  :where([data-bw-cell][aria-invalid]) {
    --_ring: 2px solid var(--_danger);
    box-shadow: inset 0 -2px var(--_danger);
  }
  :where([data-bw-error]) {
    display: block;
    margin-block-start: 0.75em;
    color: var(--_danger);
    text-indent: 0;
    white-space: normal;
  }
`;
