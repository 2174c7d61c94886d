import { explain } from './explain.js';

const input = document.querySelector('input')!;
const output = document.querySelector('pre')!;

function show(): void {
  output.textContent = explain(input.value);
}

input.addEventListener('input', show);
show();
