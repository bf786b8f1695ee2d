/** A finger has to rest for this many milliseconds to make a long press. */
const LONG_PRESS = 350;
/** Within this many pixels of the view's edge, a drag scrolls. */
const SCROLL_ZONE = 32;

/** What a press does once it has become a drag. */
export interface Drag {
  /** The pointer has moved, or the content under it has scrolled. The last call gives the place of the release. */
  move(pointer: PointerEvent): void;
  /** Called once. Escape cancels a drag, as do the signal and a browser that takes the pointer for itself. */
  end?(isCancelled: boolean): void;
}

export interface ScrollArea {
  scroller: Element;
  isPage: boolean;
  isHorizontal: boolean;
}

export interface DragOptions {
  /** Called when the press becomes a drag. */
  start(): Drag;
  /** Called in place of `start` if the pointer is released before that. */
  tap?(): void;
  /** Called however the press ends, also if it is cancelled before it has become a drag. */
  cleanUp?(): void;
  /** How many pixels the pointer has to move first. Without it, the drag starts with the press. */
  threshold?: number;
  /** A finger has to rest within the threshold first, since moving at once means scrolling. */
  needsLongPress?: boolean;
  /** Gets the pointer's events during the drag, wherever the pointer goes. */
  capture?: Element;
  /** What scrolls while the pointer is near its edge. */
  scrollArea?(): ScrollArea;
  /** Lets the page hear the click that the release makes. */
  keepsClick?: boolean;
  /** Cancels the press or the drag. */
  signal?: AbortSignal;
}

/**
 * Follows one pointer from its `pointerdown` until it is released, and leaves no listener behind.
 *
 *     pressed --- threshold, or long press ---> dragging --- release ---> end(false)
 *        |                                         |
 *        +--- release ---> tap()                   +--- Escape, pointercancel, signal ---> end(true)
 */
export function followDrag(press: PointerEvent, page: Document, options: DragOptions): void {
  const { threshold = 0, scrollArea } = options;
  const awaitsLongPress = options.needsLongPress && press.pointerType === 'touch';
  const listening = new AbortController();
  let pointer = press;
  /** The last event that the drag has been given. */
  let told: PointerEvent | undefined;
  let drag: Drag | undefined;
  let frame = 0;
  const longPress = awaitsLongPress ? setTimeout(start, LONG_PRESS) : undefined;

  function start(): void {
    if (options.capture?.isConnected) options.capture.setPointerCapture(press.pointerId);
    drag = options.start();
    if (scrollArea) scrollEachFrame();
  }

  function scrollEachFrame(): void {
    frame = requestAnimationFrame(scrollEachFrame);
    scrollNearEdge(scrollArea!(), pointer);
    move();
  }

  function move(): void {
    told = pointer;
    drag?.move(pointer);
  }

  function end(isCancelled: boolean): void {
    if (listening.signal.aborted) return;
    listening.abort();
    clearTimeout(longPress);
    cancelAnimationFrame(frame);
    if (drag && !options.keepsClick) swallowClick(page);
    options.cleanUp?.();
    if (drag) drag.end?.(isCancelled);
    else if (!isCancelled) options.tap?.();
  }

  function on<Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
  ): void {
    page.addEventListener(type, listener, { capture: true, passive: false, signal: listening.signal });
  }

  on('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    pointer = event;
    if (!drag) {
      if (Math.hypot(event.x - press.x, event.y - press.y) < threshold) return;
      if (awaitsLongPress) return end(true);
      start();
    }
    // A drag that scrolls is told once a frame already.
    if (!scrollArea) move();
  });
  on('pointerup', (event) => {
    if (event.pointerId !== press.pointerId) return;
    pointer = event;
    if (event.x !== told?.x || event.y !== told.y) move();
    end(false);
  });
  on('pointercancel', (event) => {
    if (event.pointerId === press.pointerId) end(true);
  });
  // The page has missed the release, as it does under a context menu or over an iframe.
  on('pointerdown', (event) => {
    if (event.pointerId === press.pointerId && event !== press) end(!drag);
  });
  on('keydown', (event) => {
    if (event.key !== 'Escape' || !drag) return;
    event.preventDefault();
    end(true);
  });
  // The browser's own drag of an image or a link would cancel the pointer.
  on('dragstart', (event) => event.preventDefault());
  if (awaitsLongPress) {
    const keepFromBrowser = (event: Event): void => {
      if (drag) event.preventDefault();
    };
    on('touchmove', keepFromBrowser);
    on('contextmenu', keepFromBrowser);
  }
  options.signal?.addEventListener('abort', () => end(true), { signal: listening.signal });
  if (!threshold && !awaitsLongPress) start();
}

/** Scrolls by one frame's step, which grows as the pointer goes further towards an edge and past it. */
function scrollNearEdge({ scroller, isPage, isHorizontal }: ScrollArea, { x, y }: PointerEvent): void {
  const box = isPage
    ? new DOMRect(0, 0, scroller.clientWidth, scroller.clientHeight)
    : scroller.getBoundingClientRect();
  const speed = (at: number, low: number, high: number): number =>
    (Math.max(at - high + SCROLL_ZONE, 0) - Math.max(low + SCROLL_ZONE - at, 0)) / 3;
  const step = isHorizontal ? { left: speed(x, box.left, box.right) } : { top: speed(y, box.top, box.bottom) };
  scroller.scrollBy({ ...step, behavior: 'instant' });
}

/** The release that ends a drag also makes a click, which is not meant as one. After Escape, it is still to come. */
function swallowClick(page: Document): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = (): void => listening.abort();
  page.addEventListener('click', (event) => event.stopPropagation(), { ...options, once: true });
  // Not every release makes a click, and the user's next one has to count.
  page.addEventListener('pointerdown', stop, options);
  page.addEventListener('keydown', stop, options);
  page.addEventListener('pointerup', () => setTimeout(stop), options);
  setTimeout(stop, 1000);
}
