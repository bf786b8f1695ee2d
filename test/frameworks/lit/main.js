import { html, LitElement, render } from 'lit';
import { observable, StoreController } from 'bindwell';
import 'bindwell/elements';
import { kennel, sizes, walks } from '../kennel.js';

const blank = () => ({ size: 'Small', walks: 1, insured: false });
const renderDog = (dog) => html`<b>${dog.name}</b> <i>${dog.age} years</i>`;

class KennelApp extends LitElement {
  static properties = { selected: { state: true } };
  #kennel = new StoreController(this, kennel);
  #form = observable(blank());

  render() {
    const { dogs } = this.#kennel.value;
    const form = this.#form;
    return html`
      <bw-list
        aria-label="Dogs"
        .items=${dogs}
        item-key="id"
        .renderItem=${renderDog}
        @selection-change=${({ detail }) => (this.selected = detail.selectedItem)}
      ></bw-list>
      <p>Selected: ${this.selected?.name ?? 'none'}</p>
      <p>Names: ${dogs.map(({ name }) => name).join(', ')}</p>
      <button @click=${() => (kennel.favourite = this.selected.name)}>Make favourite</button>

      <bw-combobox
        aria-label="Size"
        .items=${sizes}
        .value=${form.size}
        @input=${({ target }) => (form.size = target.value)}
      ></bw-combobox>
      <bw-slider
        aria-label="Walks"
        .values=${walks}
        .value=${form.walks}
        @input=${({ target }) => (form.walks = target.value)}
      ></bw-slider>
      <bw-checkbox .checked=${form.insured} @input=${({ target }) => (form.insured = target.checked)}>Insured</bw-checkbox>
      <output>${JSON.stringify(form)}</output>
      <button @click=${() => Object.assign(form, blank())}>Start again</button>
    `;
  }
}

customElements.define('kennel-app', KennelApp);
render(html`<kennel-app></kennel-app>`, document.querySelector('#app'));
