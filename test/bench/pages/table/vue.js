import { createApp } from 'vue';
import { main } from '../shared.js';
import Table from './Table.vue';

createApp(Table).mount(main);
