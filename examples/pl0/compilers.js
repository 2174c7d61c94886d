// The three generated compilers, each as a function from a program's text to `{ code, errors }`.
import * as ascent from './build/Ascent.js';
import * as descent from './build/Descent.js';
import { run } from './build/pl0.js';
import { compileWith } from './driver.js';

export const compilers = {
  ell: (text) => compileWith(descent, text),
  floyd: (text) => compileWith(ascent, text),
  pgen(text) {
    const { value, output } = run(text);
    return { code: value, errors: output.split('\n').slice(0, -1) };
  },
};
