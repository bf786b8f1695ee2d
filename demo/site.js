// The frame that all demo pages share. It is a component, made with the kit that it shows.
Bindwell.defineElement('demo-nav', {
  styles: `
    nav { display: flex; flex-wrap: wrap; gap: 0.1rem; align-items: center; font-size: 0.9rem; padding: 0.5rem 1rem; }
    strong { margin-inline-end: 1rem; font-size: 1.1rem; }
    a { padding: 0.35rem 0.7rem; border-radius: 0.5rem; color: var(--muted); text-decoration: none; white-space: nowrap; }
    a:hover { color: inherit; }
    a[aria-current] { background: var(--tint); color: var(--accent); font-weight: 600; }`,
  template: `
    <nav aria-label="Demos">
      <strong>Bindwell</strong>
      <template bw-each="$host.pages">
        <a href="{{ address }}" bw-aria-current="address === $host.current ? 'page' : null">{{ title }}</a>
      </template>
    </nav>`,
  properties: {
    current: { default: location.pathname.split('/').pop() || 'index.html' },
    pages: {
      default: [
        ['index.html', 'Countries'],
        ['examples.html', 'Examples'],
        ['todos.html', 'TodoMVC'],
        ['lists.html', 'Long lists'],
        ['pickers.html', 'Pickers'],
        ['controls.html', 'Controls'],
        ['grid.html', 'Grid'],
        ['canvas.html', 'Canvas'],
        ['customers.html', 'Customer book'],
      ].map(([address, title]) => ({ address, title })),
    },
  },
});
