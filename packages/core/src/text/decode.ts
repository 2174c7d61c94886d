export { decode } from '@ellkit/runtime';
