// Scanners with a state, which several tests share.
const r = String.raw;

export const TEMPLATES = `name /[a-z]+/ %skip /\\s+/ '\`' %push text '{' %push default '}' %pop
  %more /"/ %push quoted  %skip /\\(\\*/ %push remark  '@' %push count
  %mode text chars /[^\`$]+|\\$/ '\${' %push default '\`' %pop
  %mode quoted string /"/ %pop %more /[^"\\n]/
  %mode remark %skip /\\(\\*/ %push remark %skip /\\*\\)/ %pop %skip /[^]/
  %mode count digits /[0-9]+/ %skip /(?:)/ %pop`;

export const BLOCKS = r`name /[a-z]+/ %indent newline indent dedent %bracket '(' ')'
  %join /\\\r?\n/ %skip /\s+/ %skip /#.*/`;
