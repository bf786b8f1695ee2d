export { defineBinding, type BindingDefinition, type BindingTools } from './binding/custom.js';
export { configure, type Settings } from './store/settings.js';
export { defineConverter, type Converter, type ConverterContext } from './expression/converters.js';
export * from './store/index.js';
export { bind, type BoundRoot } from './template/bind.js';
