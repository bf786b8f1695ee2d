import { createComponent } from '@lit/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { twoWayEventsOf } from '../base/two-way.js';
import { defineTag } from '../template/page.js';
import { attributeValue, isShadowedAttribute, useAttributes } from './attributes.js';
import { Outlets, Portals, type Render } from './portals.js';
import { defaultName, useDefaults, useProperties, type Props } from './use-properties.js';
import { useReveal } from './use-reveal.js';

type ElementClass = CustomElementConstructor & { observedAttributes?: string[] };

export interface Description {
  /** Event names, by the prop that hears them. */
  events?: Record<string, string>;

  /** Properties for which setting the same value again is not idle. They are never controlled. */
  lasting?: string[];
  /** Render properties, which take JSX here. */
  renderers?: string[];
  /** Other tags that the element needs. */
  needs?: Record<string, CustomElementConstructor>;
  /** Does what the element would have done besides applying an edit that the page has not refused. */
  afterEdit?(event: Event): void;
}

/** The properties for which null is a value. For the others it means that the prop is not given. */
const TAKES_NULL = ['value', 'item', 'context'];

/** Properties of every element that React sets and removes itself. */
const REACTS_OWN = ['className', 'style'];

const subscribeToNothing = (): (() => void) => () => {};

/** Gives an edit to the page and keeps the element from applying it, since React's data is not to be changed in place. */
function offerEdit(event: Event, handle: () => void, afterEdit: Description['afterEdit']): void {
  try {
    // React renders at once, so that the element finds the result, and can announce a move or select the next tab.
    flushSync(handle);
    if (!event.defaultPrevented) afterEdit?.(event);
  } finally {
    event.preventDefault();
  }
}

/** The properties that the element changes itself, each with the event that says so. */
function controlledOf(elementClass: ElementClass, lasting: string[]): Record<string, string> {
  const controlled: Record<string, string> = {};
  for (const [name, events] of Object.entries(twoWayEventsOf(elementClass))) {
    const [event] = [events].flat();
    if (event && !lasting.includes(name)) controlled[name] = event;
  }
  return controlled;
}

/** Makes the component for an element. The tag is defined on first use, so that bundlers can drop the other elements. */
export function wrap<Component>(tagName: string, elementClass: ElementClass, description: Description = {}): Component {
  const { events = {}, lasting = [], renderers = [], needs, afterEdit } = description;
  const controlled = controlledOf(elementClass, lasting);
  const controlledNames = Object.keys(controlled);
  const ownProps = [...lasting, ...controlledNames, ...controlledNames.map(defaultName), ...renderers, 'children'];
  // This makes Lit create the accessors, by which @lit/react tells a property from an attribute.
  void elementClass.observedAttributes;
  const { prototype } = elementClass;
  const Base = createComponent({ react: React, tagName, elementClass, events }) as React.ElementType;

  const component = React.forwardRef<HTMLElement, Props>((props, outerRef) => {
    const ref = React.useRef<HTMLElement>(null);
    const [outlets] = React.useState(() => renderers.map(() => new Outlets()));
    const isHydrating = React.useSyncExternalStore(
      subscribeToNothing,
      () => false,
      () => true,
    );
    React.useInsertionEffect(() => {
      for (const [tag, definition] of Object.entries({ ...needs, [tagName]: elementClass })) defineTag(tag, definition);
    }, []);
    useReveal(ref);
    React.useImperativeHandle(outerRef, () => ref.current!, []);

    const passed: Props = { ref, 'defer-hydration': isHydrating ? '' : undefined };
    const properties: string[] = [];
    for (const [name, value] of Object.entries(props)) {
      const isAbsent = value === undefined || (value === null && !TAKES_NULL.includes(name));
      if (isAbsent || ownProps.includes(name) || isShadowedAttribute(name, prototype)) continue;
      passed[name] = name in prototype ? value : attributeValue(name, value);
      if (name in prototype && !REACTS_OWN.includes(name)) properties.push(name);
    }
    useAttributes(ref, props);
    useDefaults(ref, properties);
    const noteChange = useProperties(ref, props, lasting, controlled);

    for (const [name, type] of Object.entries(events)) {
      passed[name] = (event: Event): void => {
        // It may have bubbled from an element in a row.
        if (event.target !== ref.current) return;
        if (controlledNames.some((own) => controlled[own] === type && props[own] !== undefined)) noteChange();
        const handle = (): void => (props[name] as EventListener | undefined)?.(event);
        if (event.cancelable) offerEdit(event, handle, afterEdit);
        else handle();
      };
    }
    const portals = renderers.map((name, index) => {
      const render = props[name] as Render | undefined;
      if (!render || ('item' in props && props.item == null)) return null;
      passed[name] = outlets[index].render;
      return React.createElement(Portals, { key: name, outlets: outlets[index], render });
    });
    // There are always several children: React would set a lone text as `textContent`, and so remove the rows.
    return React.createElement(Base, passed, props.children as React.ReactNode, portals);
  });
  component.displayName = tagName.replace(/^bw-(.)/, (_, letter: string) => letter.toUpperCase());
  return component as Component;
}
