/** `start` is an offset into the attribute's or text's whole value: of the name for a member, pipe or option. */
export type Node = { start: number } & (
  | { type: 'literal'; value: unknown }
  /** `optional` is set where `?.` follows or `??` covers it. */
  | { type: 'name'; name: string; optional?: boolean }
  | { type: 'member'; object: Node; key: Node }
  | { type: 'call'; callee: Node; args: Node[]; optional: boolean }
  | { type: 'array'; items: Node[] }
  /** A spread entry has no key. */
  | { type: 'object'; entries: [key: Node | undefined, value: Node][] }
  | { type: 'spread'; operand: Node }
  | { type: 'template'; parts: Node[] }
  | { type: 'unary'; operator: string; operand: Node }
  | { type: 'binary'; operator: string; left: Node; right: Node }
  | { type: 'conditional'; test: Node; then: Node; otherwise: Node }
  /** `operator` is `=`, `+=` and the like, or `++` and `--`, which have no value. */
  | { type: 'assign'; operator: string; target: Node; value?: Node; postfix?: boolean }
  | { type: 'pipe'; input: Node; name: string; args: Node[] }
);

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export interface Options {
  oneTime?: true;
  oneWay?: true;
  twoWay?: true;
  toSource?: true;
  on?: string;
  debounce?: number;
  prevent?: true;
  stop?: true;
  self?: true;
  once?: true;
  window?: true;
  key?: string;
}

/** An expression with its `& options`. */
export interface Statement {
  node: Node;
  options: Options;
}
