import { expect } from '@open-wc/testing';
import { raw, settled } from 'bindwell';
import 'bindwell/elements/define';
import { mount } from 'bindwell/testing';
import { place, useDiagnostics } from '../template/support.js';

describe('bw-define', () => {
  const diagnostics = useDiagnostics();

  it('defines an element that is used before and after it, with slots and styles', async () => {
    const view = await mount(
      `<user-card bw-heading="name" footer-text="f"><b bw-text="name"></b></user-card>
       <bw-define name="user-card" properties=" heading  footer-text"><template>
         <style>h2 { color: rgb(0, 9, 0) }</style><h2>{{ $host.heading }}|{{ $host.footerText }}</h2><slot></slot>
       </template></bw-define>
       <user-card heading="static"></user-card>`,
      { name: 'Ann' },
    );
    view.context.name = 'Bo';
    await view.settled();
    const headings = view.findAll('user-card').map((card) => card.shadowRoot.querySelector('h2'));
    expect(headings.map((heading) => heading.textContent)).to.eql(['Bo|f', 'static|']);
    expect(getComputedStyle(headings[0]).color).to.equal('rgb(0, 9, 0)');
    expect(view.find('b').assignedSlot).to.not.equal(null);
    expect(getComputedStyle(view.find('bw-define')).display).to.equal('none');
  });

  it('gives properties their types, and lets a binding write back', async () => {
    const view = await mount(
      `<bw-define name="x-typed" properties="count:number open:boolean tags:array">
         <template><button bw-on-click="count++"></button></template>
       </bw-define>
       <x-typed count="2" open tags="[1]"></x-typed><x-typed bw-count="n & twoWay"></x-typed>`,
      { n: 5 },
    );
    const [{ count, open, tags }, bound] = view.findAll('x-typed');
    expect([count, open, raw(tags)]).to.eql([2, true, [1]]);
    bound.shadowRoot.querySelector('button').click();
    expect(view.context.n).to.equal(6);
  });

  it('takes a template that a script appends just after inserting it', async () => {
    const holder = place('<bw-define name="x-built"></bw-define><x-built></x-built>');
    const template = holder.firstChild.appendChild(document.createElement('template'));
    template.appendChild(document.createElement('i')).setAttribute('bw-text', '$host.localName');
    await settled();
    expect(holder.lastChild.shadowRoot.textContent).to.equal('x-built');
  });

  it('may turn up again, as in a snapshot, and defines nothing under bw-ignore', async () => {
    const define = (name, text) => `<bw-define name="${name}"><template>${text}</template></bw-define>`;
    const holder = place(
      `${define('x-again', 1)}${define('x-again', 2)}<p bw-ignore>${define('x-ignored', 3)}</p><x-again></x-again>`,
    );
    await settled();
    expect(holder.lastChild.shadowRoot.textContent).to.equal('1');
    expect(customElements.get('x-ignored')).to.equal(undefined);
  });

  it('reports a bad name, a missing template and an unknown type', async () => {
    const holder = place(`<bw-define name="card"><template>a</template></bw-define><bw-define name="x-bare"></bw-define>
      <bw-define name="x-odd" properties="n:int"><template>a</template></bw-define>`);
    await settled();
    const found = diagnostics.splice(0);
    expect(found.map(({ element }) => element)).to.have.ordered.members([...holder.children]);
    expect(found[1].message).to.contain('needs a template');
    expect(found[2].message).to.contain('n:int');
  });
});
