let modules = 0;

/** Loads a JavaScript module that imports no file, without writing it. Each call gives a new one. */
export function evaluate(code) {
  // A short name keeps the whole text out of stack traces.
  const named = `${code}\n//# sourceURL=generated-${++modules}.js`;
  return import(`data:text/javascript;base64,${Buffer.from(named).toString('base64')}`);
}
