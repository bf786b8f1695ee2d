import { expect } from '@open-wc/testing';
import { bind, settled } from 'bindwell';
import { mount } from 'bindwell/testing';
import { codesOf, expectDiagnostics } from './support.js';

describe('diagnostics', () => {
  it('leave a shadow root as a cancelable bw-error, and warn unless it is cancelled', async () => {
    const view = await mount('<div></div>');
    const host = document.body.appendChild(view.find('div'));
    view.dispose();
    const shadow = host.attachShadow({ mode: 'open' });
    const { warn } = console;
    const warnings = [];
    console.warn = (...parts) => warnings.push(parts);
    try {
      shadow.innerHTML = '<p bw-text="nmae"></p>';
      bind(shadow, { name: '' });
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include.members(['unknown-name', 'nmae', shadow.firstChild]);

      const diagnostics = expectDiagnostics();
      shadow.innerHTML = '<p bw-text="1 + nmae"></p>';
      await settled();
      expect(diagnostics[0]).to.include({ code: 'unknown-name', element: shadow.firstChild, expression: '1 + nmae' });
      expect(diagnostics[0].message).to.equal('The context has no "nmae". Did you mean `name`?');
      expect(warnings).to.have.length(1);
    } finally {
      console.warn = warn;
      host.remove();
    }
  });

  it('come once per place in the markup, not per row or update', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<template bw-each="rows"><p bw-title="1 +">{{ a }}{{ b }}{{ id }}</p></template>', {
      rows: [{ id: 1 }, { id: 2 }],
    });
    view.context.rows.push({ id: 3 });
    view.context.rows[0].id = 4;
    await view.settled();
    expect(codesOf(diagnostics)).to.have.members(['syntax', 'unknown-name', 'unknown-name']);
    expect(view.root.textContent).to.equal('423');
  });

  it("suggest a class's getters and methods, and nothing far-fetched", async () => {
    const diagnostics = expectDiagnostics();
    class Cart {
      get total() {
        return 0;
      }
    }
    await mount('<p bw-text="Total"></p><p bw-text="weather"></p>', new Cart());
    expect(diagnostics[0].message).to.contain('`total`');
    expect(diagnostics[1].message).not.to.contain('Did you mean');
  });

  it('are silent about optional names, undefined values and nulls along a path', async () => {
    const view = await mount(
      `<p bw-text="[a?.b, c ?? d ?? 'x', e.f ?? '', g?.(), empty, none.h.i].join('')"></p>
      <p bw-context="none"><b bw-text="anything"></b></p>`,
      { empty: undefined, none: null },
    );
    expect(view.root.textContent.trim()).to.equal('x');
  });

  it('let a binding that threw recover, and spare the text around it', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<template bw-if="true">a{{ n.toFixed(digits) }}c</template>', { n: 1, digits: -1 });
    expect([view.root.textContent, codesOf(diagnostics)]).to.eql(['ac', ['exception']]);
    view.context.digits = 1;
    await view.settled();
    expect(view.root.textContent).to.equal('a1.0c');
  });

  it('report a call of something that is no function', async () => {
    const diagnostics = expectDiagnostics();
    await mount('<p bw-text="n()"></p><p bw-text="n.toFxed()"></p>', { n: 1 });
    expect(codesOf(diagnostics)).to.eql(['not-a-function', 'not-a-function']);
  });

  it('report template attributes on other elements', async () => {
    const diagnostics = expectDiagnostics();
    await mount('<p bw-if="true"></p><p bw-each="[]"></p><p bw-else></p>');
    expect(codesOf(diagnostics)).to.eql(['misplaced', 'misplaced', 'misplaced']);
  });
});
