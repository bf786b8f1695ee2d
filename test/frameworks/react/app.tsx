import { createContext, useContext, useState } from 'react';
import { Checkbox, Combobox, List, Slider, useStore } from 'bindwell/react';
import { kennel, sizes, walks, type Dog } from '../kennel.js';

const Unit = createContext('');

function DogRow({ dog }: { dog: Dog }) {
  return (
    <>
      <b>{dog.name}</b>{' '}
      <i>
        {dog.age} {useContext(Unit)}
      </i>
    </>
  );
}

const blank = { size: 'Small', walks: 1, insured: false };

export function App() {
  const dogs = useStore(kennel, ({ dogs }) => dogs);
  const [selected, setSelected] = useState<Dog | null>(null);
  const [form, setForm] = useState(blank);
  return (
    <Unit value="years">
      <List
        aria-label="Dogs"
        items={dogs}
        itemKey="id"
        renderItem={(dog) => <DogRow dog={dog} />}
        selectedItem={selected}
        onSelectionChange={({ detail }) => setSelected(detail.selectedItem)}
      />
      <p>Selected: {selected?.name ?? 'none'}</p>
      <p>Names: {dogs.map(({ name }) => name).join(', ')}</p>
      <button onClick={() => (kennel.favourite = selected?.name ?? null)}>Make favourite</button>

      <Combobox
        aria-label="Size"
        items={sizes}
        selectedItem={form.size}
        onSelectionChange={({ detail }) => setForm({ ...form, size: detail.selectedItem ?? '' })}
      />
      <Slider
        aria-label="Walks"
        values={walks}
        value={form.walks}
        onChange={({ target }) => setForm({ ...form, walks: target.value })}
      />
      <Checkbox checked={form.insured} onChange={({ target }) => setForm({ ...form, insured: target.checked })}>
        Insured
      </Checkbox>
      <output>{JSON.stringify(form)}</output>
      <button onClick={() => setForm(blank)}>Start again</button>
    </Unit>
  );
}
