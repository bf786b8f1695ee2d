const GAP = 6;

const overlap = (a: DOMRect, b: DOMRect): boolean => a.left < b.right + GAP && b.left < a.right + GAP;

/** Shows every label, or every second, or third: as many as fit. Those in the way of the current one give way. */
export function thinLabels(labels: HTMLElement[], current: HTMLElement): void {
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
