import { rows } from '../shared.js';

/** The view model of the contenders that observe plain data. */
export const model = {
  rows: [],
  selected: null,
  run() {
    this.rows = rows(1000);
  },
  runLots() {
    this.rows = rows(10_000);
  },
  add() {
    this.rows.push(...rows(1000));
  },
  update() {
    for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += ' !!!';
  },
  clear() {
    this.rows = [];
  },
  swap() {
    const { rows: list } = this;
    [list[1], list[998]] = [list[998], list[1]];
  },
  remove(row) {
    this.rows.splice(this.rows.indexOf(row), 1);
  },
};
