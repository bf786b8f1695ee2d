<script setup>
import { ref, shallowRef, triggerRef } from 'vue';
import { rows as makeRows } from '../shared.js';
import { ACTIONS } from './driver.js';

const rows = shallowRef([]);
const selected = ref();
const actions = {
  run: () => (rows.value = makeRows(1000)),
  runLots: () => (rows.value = makeRows(10_000)),
  add: () => (rows.value = [...rows.value, ...makeRows(1000)]),
  update() {
    for (let index = 0; index < rows.value.length; index += 10) rows.value[index].label += ' !!!';
    triggerRef(rows);
  },
  clear: () => (rows.value = []),
  swap: () => (rows.value = rows.value.with(1, rows.value[998]).with(998, rows.value[1])),
};
const remove = (row) => (rows.value = rows.value.toSpliced(rows.value.indexOf(row), 1));
</script>

<template>
  <button v-for="name of ACTIONS" :id="name" :key="name" @click="actions[name]()">{{ name }}</button>
  <table class="table">
    <tbody>
      <tr v-for="row of rows" :key="row.id" v-memo="[row.label, row.id === selected]" :class="{ 'table-danger': row.id === selected }">
        <td class="col-1">{{ row.id }}</td>
        <td class="col-4"><a @click="selected = row.id">{{ row.label }}</a></td>
        <td class="col-1"><a @click="remove(row)"><span aria-hidden="true">×</span></a></td>
        <td class="col-6"></td>
      </tr>
    </tbody>
  </table>
</template>
