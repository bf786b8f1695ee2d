const { persist, store, view } = Bindwell;

/** @typedef {{ id: string, title: string, done: boolean }} Todo */

class TodoList {
  /** @type {Todo[]} */
  todos = [];
  /** @type {Todo | null} */
  editing = null;
  editedTitle = '';
  newTitle = '';
  adding = true;
  filter = 'all';

  shown = view(() => this.todos, {
    filter: (todo) => this.filter === 'all' || todo.done === (this.filter === 'completed'),
  });

  constructor() {
    this.route();
  }

  get left() {
    return this.todos.filter((todo) => !todo.done).length;
  }

  get allDone() {
    return this.left === 0;
  }

  set allDone(done) {
    for (const todo of this.todos) todo.done = done;
  }

  route() {
    this.filter = location.hash.match(/^#\/(active|completed)$/)?.[1] ?? 'all';
  }

  add() {
    const title = this.newTitle.trim();
    if (title) this.todos.push({ id: crypto.randomUUID(), title, done: false });
    this.newTitle = '';
  }

  /** @param {Todo} todo */
  edit(todo) {
    this.editing = todo;
    this.editedTitle = todo.title;
  }

  save() {
    if (!this.editing) return;
    const title = this.editedTitle.trim();
    if (title) this.editing.title = title;
    else this.remove(this.editing);
    this.editing = null;
  }

  cancel() {
    this.editing = null;
  }

  /** @param {Todo} todo */
  remove(todo) {
    this.todos = this.todos.filter((other) => other !== todo);
    // The button that had the focus goes with its row.
    this.adding = true;
  }

  clearCompleted() {
    this.todos = this.todos.filter((todo) => !todo.done);
    this.adding = true;
  }
}

persist(store('todos', new TodoList()), {
  name: 'todos',
  keys: { todos: 'id' },
  omit: ['editing', 'editedTitle', 'newTitle', 'adding', 'filter'],
});
