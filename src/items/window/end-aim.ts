import type { Axis } from './axis.js';

/** A position this many pixels short of the end counts as the end. */
const END_TOLERANCE = 2;

/**
 * Works out from a glide's path whether it was aimed at the end of the list. That end is only an estimate, and moves as
 * rows are measured, so such a glide may come to rest short of it.
 */
export class EndAim {
  /** The least that the greatest scroll position has been. A scroll that gets this far was meant to reach the end. */
  #nearestEnd = Infinity;
  /** Safari may step back from the end as the last rows come in, so a glide's last position does not show its aim. */
  #hasTouchedEnd = false;
  #path = { start: 0, last: 0, wasAdvancing: false };

  startPath(position: number): void {
    this.#path = { start: position, last: Math.min(this.#path.last, position), wasAdvancing: false };
  }

  /** Takes one step of a scroll. Only the steps of a glide can show an aim. */
  step(axis: Axis, isGlide: boolean): void {
    this.noteEnd(axis);
    const path = this.#path;
    const { position } = axis;
    // A glide turns back only where the browser has cut it off at an end that came nearer for a moment.
    const hasBounced = position < path.last && path.wasAdvancing;
    const isAtEnd = position >= path.start && position >= this.#nearestEnd - END_TOLERANCE;
    if (isGlide && (isAtEnd || hasBounced)) this.#hasTouchedEnd = true;
    path.wasAdvancing = position > path.last;
    path.last = position;
  }

  /** Says whether the scroll that has just come to rest was aimed at the end, and lies short of it. */
  endPath({ position, lastPosition, view }: Axis): boolean {
    // If it rests further back than a screen, another scroll has taken it there.
    const isNearEnd = position >= this.#nearestEnd - (view.end - view.start);
    const wasAimedAtEnd = this.#hasTouchedEnd && isNearEnd;
    this.#hasTouchedEnd = false;
    return wasAimedAtEnd && lastPosition - position >= 1;
  }

  noteEnd(axis: Axis): void {
    this.#nearestEnd = Math.min(this.#nearestEnd, axis.lastPosition);
  }

  forget(): void {
    this.#nearestEnd = Infinity;
    this.#hasTouchedEnd = false;
  }
}
