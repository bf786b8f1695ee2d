/** More labels than fit any screen. */
const MAX_LABELS = 100;
/** The least space between two labels, in pixels. */
const GAP = 6;
/** Half of a label's width, and a little more for when it is bold. */
const OVERHANG = 0.6;

const overlap = (a: DOMRect, b: DOMRect): boolean => a.left < b.right + GAP && b.left < a.right + GAP;

/** The steps that get a label: the two ends of a range, or those of a list, evenly thinned if it is long. */
export function labelledSteps(last: number, isRange: boolean): number[] {
  const stride = Math.max(isRange ? last : Math.ceil(last / MAX_LABELS), 1);
  const steps = [];
  for (let step = 0; step <= last; step += stride) steps.push(step);
  return steps;
}

export function layOutLabels(labels: HTMLElement[], current: HTMLElement): void {
  // The labels at the ends are centred too, and need room beyond the track.
  const roomFor = (label: HTMLElement | undefined): string => `max(0.75em, ${(label?.offsetWidth ?? 0) * OVERHANG}px)`;
  current.parentElement!.style.marginInline = `${roomFor(labels[0])} ${roomFor(labels.at(-1))}`;
  thinLabels(labels, current);
}

/** Shows every label, or every second, or third: as many as fit. Those in the way of the current one give way. */
function thinLabels(labels: HTMLElement[], current: HTMLElement): void {
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const currentBox = current.getBoundingClientRect();
  let stride = 1;
  const collides = (box: DOMRect, index: number): boolean =>
    index > 0 && index % stride === 0 && overlap(box, boxes[index - stride]);
  while (boxes.some(collides)) stride++;
  labels.forEach((label, index) => {
    const isCovered = !current.hidden && overlap(boxes[index], currentBox);
    label.classList.toggle('thinned', index % stride > 0 || isCovered);
  });
}
