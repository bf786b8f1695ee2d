// Turns the manifest into what gives completion and help in HTML: custom data for VS Code, web-types for JetBrains.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.js';

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

/** The reserved bindings, and those for built-in elements' properties that pages use most. */
const globalBindings = {
  text: 'Sets the text.',
  html: 'Sets sanitized markup.',
  show: 'Shows the element while this is true.',
  focused: 'Whether the element has the focus. Two-way.',
  class: 'Adds classes. `bw-class-name` toggles one.',
  style: 'Sets styles. `bw-style-name` sets one.',
  on: 'Runs handlers, given as `{ event: handler }`. `bw-on-event` runs one.',
  'on-click': 'Runs a statement on a click.',
  command: 'Runs a command or method on a click, or when a form is submitted.',
  'command-parameter': "What the command is called with. The default is the nearest row's item.",
  context: 'The context of the descendants.',
  'context-type': 'The type of the context for `bindwell check`, such as `./shop.ts#Shop`.',
  ref: 'Names the element, for `$refs`.',
  ignore: 'Leaves this subtree unbound.',
  cloak: 'Is removed once the element is bound.',
  value: "Binds a control's value. Two-way.",
  checked: 'Binds a checkbox or radio button. Two-way.',
  open: 'Binds whether it is open. Two-way.',
  disabled: 'Disables the control while this is true.',
  if: 'On a `<template>`: renders it while this is true.',
  'else-if': 'On a `<template>`: renders it if this is true and no earlier branch is.',
  else: 'On a `<template>`: renders it if no earlier branch is true.',
  each: 'On a `<template>`: repeats it for each item of an array, Set, Map or view.',
  key: 'With `bw-each`: what identifies an item.',
  as: 'On a `<template>`: a name for the item.',
  use: 'On a `<template>`: renders the template with this id.',
  when: 'On an item `<template>`: uses it for the items for which this is true.',
};

const globals = Object.entries(globalBindings).map(([name, description]) => ({
  name: `bw-${name}`,
  description,
  isFlag: ['ignore', 'cloak', 'else'].includes(name),
}));

const hyphenated = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const fieldsOf = ({ members = [] }) => members.filter(({ kind }) => kind === 'field');

/** An element's own attributes, and a `bw-` binding for each property that can be set. */
function attributesOf(element) {
  const fields = fieldsOf(element);
  const own = (element.attributes ?? []).map((attribute) => {
    const field = fields.find(({ name }) => name === attribute.fieldName);
    const type = (attribute.type ?? field?.type)?.text ?? '';
    return {
      name: attribute.name,
      description: attribute.description ?? field?.description,
      isFlag: /^boolean\b/.test(type),
      choices: /^'[^']*'( \| '[^']*')*$/.test(type) ? type.replaceAll("'", '').split(' | ') : undefined,
    };
  });
  const bindings = fields
    .filter(({ readonly }) => !readonly)
    .map(({ name, description = '' }) => ({
      name: `bw-${hyphenated(name)}`,
      description: `Binds \`${name}\`. ${description}`,
    }));
  return [...own, ...bindings];
}

function customData(elements) {
  const toAttribute = ({ name, description, isFlag, choices }) => ({
    name,
    description,
    valueSet: isFlag ? 'v' : undefined,
    values: choices?.map((choice) => ({ name: choice })),
  });
  return {
    version: 1.1,
    tags: elements.map((element) => ({
      name: element.tagName,
      description: element.description,
      attributes: attributesOf(element).map(toAttribute),
    })),
    globalAttributes: globals.map(toAttribute),
  };
}

function webTypes(elements) {
  const { name, version } = readJson('package.json');
  const toAttribute = ({ name, description, isFlag, choices }) => ({
    name,
    description,
    value: isFlag ? { kind: 'no-value' } : { type: choices?.map((choice) => `'${choice}'`).join(' | ') ?? 'string' },
  });
  const described = (entries = []) => entries.map(({ name, description }) => ({ name, description }));
  const toElement = (element) => ({
    name: element.tagName,
    description: element.description,
    attributes: attributesOf(element).map(toAttribute),
    slots: described(element.slots),
    js: {
      properties: fieldsOf(element).map(({ name, description, type }) => ({ name, description, type: type?.text })),
      events: described(element.events),
    },
    css: { properties: described(element.cssProperties), parts: described(element.cssParts) },
  });
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements: elements.map(toElement), attributes: globals.map(toAttribute) } },
  };
}

/** The contents of each file, by its name in dist/. */
export function editorData() {
  const { modules } = readJson('custom-elements.json');
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  return { 'html.customData.json': customData(elements), 'web-types.json': webTypes(elements) };
}
