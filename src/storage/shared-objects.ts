// An object that several rows hold is stored as a copy in each, and another writer may change the copies apart.
import { isObject } from '../store/observer.js';
import { align } from './align.js';
import { KeyedList, type Entry } from './keyed-list.js';
import { ABSENT } from '../store/objects.js';
import { FIELDS, type RowEncoder } from './row-encoder.js';
import { childAt, isEqual, kindOfTree, type Tree } from './tree.js';

type Row = Entry | typeof FIELDS;

/** Answers for the length of one merge. */
export class SharedObjects {
  #encoder: RowEncoder;
  #incoming: (row: Row) => Tree;
  #versions = new Map<Row, Map<unknown, Tree>>();
  #disputes = new Map<object, boolean>();

  /** `incoming` gives what storage now has for a row, or ABSENT. */
  constructor(encoder: RowEncoder, incoming: (row: Row) => Tree) {
    this.#encoder = encoder;
    this.#incoming = incoming;
  }

  /** Whether an object is in several rows, or has been. */
  has(value: unknown): value is object {
    return isObject(value) && this.#encoder.isInSeveral(value);
  }

  /** Whether the rows that hold an object differ on what it is to become, so that it cannot stay one object. */
  isDisputed(value: object): boolean {
    if (!this.#disputes.has(value)) {
      const rows = this.#encoder.unitsOf(value).filter((unit): unit is Row => !(unit instanceof KeyedList));
      const versions = rows.map((row) => this.#versionsIn(row).get(value)).filter((node) => node !== undefined);
      const isDisputed = versions.some((node) => !isEqual(node, versions[0]));
      this.#disputes.set(value, isDisputed);
    }
    return this.#disputes.get(value)!;
  }

  /** For each shared object that a row holds, the stored node in its place. Where there is none, its own. */
  #versionsIn(row: Row): Map<unknown, Tree> {
    if (this.#versions.has(row)) return this.#versions.get(row)!;
    const versions = new Map<unknown, Tree>();
    this.#versions.set(row, versions);
    if (row !== FIELDS && row.removed) return versions;
    const origins = new Map<Tree, unknown>();
    const pair = (mine: Tree, theirs: Tree): void => {
      if (!/^(array|object|\$map|\$set)$/.test(kindOfTree(mine))) return;
      const live = origins.get(mine);
      if (this.has(live)) versions.set(live, theirs === ABSENT ? mine : theirs);
      if (Array.isArray(mine)) {
        const items: Tree[] = Array.isArray(theirs) ? theirs : [];
        align(items, mine, 'array').forEach((at, index) => pair(mine[index], at < 0 ? ABSENT : items[at]));
      } else for (const [key, child] of Object.entries(mine as object)) pair(child, childAt(theirs, key));
    };
    pair(row === FIELDS ? this.#encoder.fields(origins) : this.#encoder.record(row, origins), this.#incoming(row));
    return versions;
  }
}
