// What build-package.js and vitest.config.js provide to the packages' source.

declare module '*?raw' {
  const text: string;
  export default text;
}

declare const PACKAGE_VERSION: string;
