// What build-package.js and vitest.config.js provide to the packages' source.

declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*?embed' {
  const declarations: readonly { id: string; comment: string; parts: readonly string[] }[];
  export default declarations;
}

declare const PACKAGE_VERSION: string;
