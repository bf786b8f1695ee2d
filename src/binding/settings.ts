export * from '../store/settings.js';
