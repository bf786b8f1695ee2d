const { command, observable, store, undoable } = Bindwell;

/**
 * @typedef {{ id: number, name: string, location: { x: number, y: number } }} Placed
 * @typedef {Placed & { kind: 'box', width: number, height: number, colour: string }} Box
 * @typedef {Placed & { kind: 'disc', width: number, height: number, colour: string, opacity: number }} Disc
 * @typedef {Box | Disc | Placed & { kind: 'point' }} Shape
 */

let lastId = 0;

/** @type {(name: string, x: number, y: number, colour?: string) => Shape} */
const box = (name, x, y, colour = '#3b82f6') => ({
  id: ++lastId,
  kind: 'box',
  name,
  location: { x, y },
  width: 130,
  height: 56,
  colour,
});

/** @type {(x: number, y: number) => Shape} */
const point = (x, y) => ({ id: ++lastId, kind: 'point', name: `Point ${lastId}`, location: { x, y } });

class ShapeEditor {
  drawing = observable({
    /** @type {Shape[]} */
    shapes: [
      box('View', 30, 40),
      box('View model', 250, 110, '#10b981'),
      box('Store', 470, 40, '#f59e0b'),
      {
        id: ++lastId,
        kind: 'disc',
        name: 'Disc',
        location: { x: 500, y: 190 },
        width: 90,
        height: 90,
        colour: '#ec4899',
        opacity: 0.6,
      },
      ...[
        [50, 360],
        [150, 260],
        [270, 340],
        [380, 250],
        [470, 370],
      ].map(([x, y]) => point(x, y)),
    ],
    links: [
      { from: 1, to: 2 },
      { from: 2, to: 3 },
    ],
  });

  /** @type {Shape[]} */
  selected = [];
  zoom = 1;
  history = undoable(this.drawing);

  connect = command(() => this.drawing.links.push({ from: this.selected[0].id, to: this.selected[1].id }), {
    canExecute: () => this.selected.length === 2,
  });

  remove = command(
    () => {
      const gone = new Set(this.selected.map((shape) => shape.id));
      this.drawing.shapes = this.drawing.shapes.filter((shape) => !gone.has(shape.id));
      this.drawing.links = this.drawing.links.filter((link) => !gone.has(link.from) && !gone.has(link.to));
    },
    { canExecute: () => this.selected.length > 0 },
  );

  get current() {
    return this.selected.length === 1 ? this.selected[0] : null;
  }

  get vertices() {
    return this.drawing.shapes.filter((shape) => shape.kind === 'point').map((shape) => shape.location);
  }

  addBox() {
    this.#add(box('New box', 30 + (lastId % 8) * 12, 130 + (lastId % 8) * 12));
  }

  addPoint() {
    const { x, y } = this.vertices.at(-1) ?? { x: 20, y: 300 };
    this.#add(point(x + 40, y > 310 ? y - 60 : y + 60));
  }

  /** @param {Shape} shape */
  #add(shape) {
    this.drawing.shapes.push(shape);
    this.selected = [shape];
  }
}

store('editor', new ShapeEditor());
