// What floyd shares with bnf. It is no promise to anyone else, and changes in any release.
export { forBottomUp } from '../bottom-up.js';
export { withDeclaredTerminals } from '../implicit-terminals.js';
