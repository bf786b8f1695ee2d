export * from './components.js';
export type {
  CanvasProps,
  CheckboxProps,
  ColumnProps,
  ComboboxProps,
  ContentProps,
  GalleryProps,
  GridProps,
  ListProps,
  ScopeProps,
  SliderProps,
  SwitchProps,
  TabsProps,
  ToolbarProps,
  TreeProps,
} from './props.js';
export { useStore } from './use-store.js';
