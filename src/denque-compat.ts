export { default } from '@growable/denque-compat';
