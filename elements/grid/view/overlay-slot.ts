/** The slot for the popovers that features add to a grid. In a public one, they would get the page's rules for that. */
export const OVERLAY_SLOT = 'bw-overlay';
