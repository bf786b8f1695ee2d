<script>
  import { subscribable } from 'bindwell';
  import 'bindwell/elements';
  import { kennel, sizes, walks } from '../kennel.js';

  const dogs = subscribable(() => kennel.dogs);
  const blank = () => ({ size: 'Small', walks: 1, insured: false });
  let selected = $state.raw(null);
  let form = $state(blank());
</script>

<bw-list aria-label="Dogs" items={$dogs} item-key="id" onselection-change={(event) => (selected = event.detail.selectedItem)}>
  <template><b bw-text="name"></b> <i bw-text="age + ' years'"></i></template>
</bw-list>
<p>Selected: {selected?.name ?? 'none'}</p>
<p>Names: {$dogs.map(({ name }) => name).join(', ')}</p>
<button onclick={() => (kennel.favourite = selected.name)}>Make favourite</button>

<bw-combobox aria-label="Size" items={sizes} value={form.size} oninput={(event) => (form.size = event.target.value)}></bw-combobox>
<bw-slider aria-label="Walks" values={walks} value={form.walks} oninput={(event) => (form.walks = event.target.value)}></bw-slider>
<bw-checkbox checked={form.insured} oninput={(event) => (form.insured = event.target.checked)}>Insured</bw-checkbox>
<output>{JSON.stringify(form)}</output>
<button onclick={() => (form = blank())}>Start again</button>
