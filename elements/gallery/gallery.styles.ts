import { css } from 'lit';

/** For the preview and the thumbnails, which are in different trees. */
export const pictureStyles = css`
  :where([data-bw-picture]) {
    display: grid;
    place-items: center;
    overflow: hidden;
    background: var(--_hover);
    text-align: center;
  }
  :where([data-bw-picture] > *) {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
    object-fit: contain;
  }
  /* As specific as a reset's rule that gives every image its natural height. */
  :where([data-bw-picture]) > img {
    block-size: 100%;
  }
  :where([data-bw-broken]) {
    outline: 1px dashed var(--_danger);
    outline-offset: -1px;
    padding: 0.25em;
    color: var(--_danger);
    line-height: 1.1;
  }
`;

export const galleryStyles = css`
  [part~='stage'] {
    position: relative;
    flex: auto;
    aspect-ratio: 16 / 9;
    min-block-size: 0;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  [part~='preview'] {
    position: absolute;
    inset: 0;
  }
  [part~='stage'] button {
    position: absolute;
    inset-block-start: calc(50% - 1.25em);
    inline-size: 2.5em;
    block-size: 2.5em;
    border-radius: 50%;
  }
  [part~='previous'] {
    inset-inline-start: 0.5em;
  }
  [part~='next'] {
    inset-inline-end: 0.5em;
  }
  [part~='previous']::before {
    content: '❮';
  }
  [part~='next']::before {
    content: '❯';
  }
  [part~='caption'] {
    display: flex;
    gap: 1em;
    justify-content: space-between;
    padding: var(--_padding);
  }
  [part~='viewport'] {
    flex: none;
    scrollbar-width: thin;
  }
`;

export const galleryRowStyles = css`
  :where(bw-gallery > [data-bw-rows]) {
    display: flex;
    inline-size: max-content;
  }
  :where(bw-gallery > * > [data-bw-row]) {
    padding: 0.4em;
    border-block-end: 2px solid;
    border-block-end-color: var(--_surface);
  }
  :where(bw-gallery > * > [aria-selected='true']) {
    border-color: var(--_accent);
  }
  :where(bw-gallery [data-bw-picture]) {
    position: relative;
    block-size: var(--bw-thumbnail-size, 5em);
    inline-size: calc(var(--bw-thumbnail-size, 5em) * 4 / 3);
    border-radius: calc(var(--_radius) * 0.6);
  }
  :where(bw-gallery [data-bw-picture] > *) {
    object-fit: cover;
  }
`;
