export const OVERFLOW = 'data-bw-overflow';
const BUTTON = 'button, a[href], [role=button], [role=checkbox], [role=switch]';
/** What no menu item can stand in for. */
const FIELD = 'input, select, textarea, [role=slider], [role=listbox], [popovertarget], [aria-haspopup]';

export const isOverflowed = (element: Element): boolean => !!element.closest(`[${OVERFLOW}]`);

/** A toolbar's buttons, without those in a popup of its own. */
export const buttonsOf = (toolbar: Element): HTMLElement[] => [
  ...toolbar.querySelectorAll<HTMLElement>(`:is(${BUTTON}):not(:scope :is([popover], dialog) *)`),
];

const holds = (child: Element, selector: string): boolean => child.matches(`${selector}, :has(${selector})`);
const priorityOf = (child: HTMLElement): number => Number(child.dataset.priority) || 0;

/** A separator at the start, or straight after another, separates nothing. */
function hideIdleSeparators(children: Element[]): void {
  children.forEach((child, index) => {
    const isIdle = child.matches('hr') && (index === 0 || children[index - 1].matches('hr'));
    if (isIdle) child.toggleAttribute(OVERFLOW, true);
  });
}

/** Hides as many of the toolbar's children as it takes for the bar to fit. Returns the buttons that this hid. */
export function fit(toolbar: Element, bar: HTMLElement): HTMLElement[] {
  const children = [...toolbar.children] as HTMLElement[];
  const overflows = (): boolean => bar.scrollWidth > bar.clientWidth;
  for (const child of children) child.removeAttribute(OVERFLOW);
  // A class hides the menu's button, because the `hidden` attribute would take its focus at once.
  bar.className = 'fits';

  const shown = children.filter((child) => child.checkVisibility());
  const buttons = buttonsOf(toolbar).filter((button) => button.checkVisibility());
  const movable = shown.filter((child) => holds(child, BUTTON) && !holds(child, FIELD));
  // Among children of one priority, the last goes first.
  for (const child of movable.reverse().sort((a, b) => priorityOf(a) - priorityOf(b))) {
    if (!overflows()) break;
    child.toggleAttribute(OVERFLOW, true);
    bar.className = '';
    hideIdleSeparators(shown.filter((other) => !isOverflowed(other)));
  }
  if (overflows()) bar.classList.add('wraps');
  return buttons.filter(isOverflowed);
}
