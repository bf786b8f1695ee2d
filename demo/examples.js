// <demo-example> shows its content live, beside the source of that content and of its scripts.

/** @param {string} address */
async function read(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`Cannot read ${address}: the server answered ${response.status}.`);
  return response.text();
}

// The page as it was written: its DOM has been bound and rendered into by now.
const pageSource = read(location.pathname);

/** Splits source so that every second piece is one of the kit's own words. */
const piecesOf = (/** @type {string} */ text) => text.trimEnd().split(/(\bbw-[\w-]+|\{\{.*?\}\}|Bindwell\.\w+)/);

class ExampleSource {
  files = [];
  problem = '';

  /** @param {string} id */
  async start(id) {
    try {
      const example = new RegExp(`<demo-example id="${id}".*\\r?\\n( *)([^]*?)</demo-example>`);
      const [, indent, markup] = (await pageSource).match(example);
      this.files.push({ name: 'HTML', pieces: piecesOf(markup.replaceAll(`\n${indent}`, '\n')) });
      for (const [, name] of markup.matchAll(/<script src="(.*?)"/g)) {
        this.files.push({ name, pieces: piecesOf(await read(name)) });
      }
    } catch (error) {
      this.problem = error.message;
    }
  }
}

Bindwell.defineElement('demo-example', {
  properties: { heading: { type: String } },
  viewModel(host) {
    const source = Bindwell.observable(new ExampleSource());
    source.start(host.id);
    return source;
  },
  template: `
    <div part="live"><h2>{{ $host.heading }}</h2><slot></slot></div>
    <div part="source">
      <template bw-each="files">
        <div part="name">{{ name }}</div>
        <pre part="code" tabindex="0" role="group" aria-label="{{ $host.heading }}: {{ name }}"><template
          bw-each="pieces"><span bw-attr-part="$index % 2 ? 'keyword' : null">{{ $item }}</span></template></pre>
      </template>
      <p part="name" bw-show="problem">{{ problem }}</p>
    </div>`,
  styles: 'h2 { margin: 0 0 1rem; font-size: 1.2rem; line-height: 1.2; }',
});
