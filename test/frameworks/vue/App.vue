<script setup>
import { onScopeDispose, ref, shallowRef } from 'vue';
import { subscribable } from 'bindwell';
import 'bindwell/elements';
import { kennel, sizes, walks } from '../kennel.js';

const dogs = shallowRef();
onScopeDispose(subscribable(() => kennel.dogs).subscribe((value) => (dogs.value = value)));

const selected = shallowRef(null);
const blank = () => ({ size: 'Small', walks: 1, insured: false });
const form = ref(blank());
</script>

<template>
  <bw-list aria-label="Dogs" :items="dogs" item-key="id" @selection-change="selected = $event.detail.selectedItem">
    <template v-pre><b>{{ name }}</b> <i>{{ age }} years</i></template>
  </bw-list>
  <p>Selected: {{ selected?.name ?? 'none' }}</p>
  <p>Names: {{ dogs.map(({ name }) => name).join(', ') }}</p>
  <button @click="kennel.favourite = selected.name">Make favourite</button>

  <bw-combobox aria-label="Size" :items="sizes" v-model="form.size" />
  <bw-slider aria-label="Walks" :values="walks" v-model="form.walks" />
  <bw-checkbox type="checkbox" v-model="form.insured">Insured</bw-checkbox>
  <output>{{ JSON.stringify(form) }}</output>
  <button @click="form = blank()">Start again</button>
</template>
