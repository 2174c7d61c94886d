import calc from '../../../../examples/calc/calc-ts.ell?raw';
import json from '../../../../examples/json/json.ell?raw';
import lua from '../../../../examples/lua/lua.ell?raw';
import luaProgram from '../../../../examples/lua/sample.lua?raw';
import modula2 from '../../../../examples/modula2/modula2.ell?raw';
import modula2Module from '../../../../examples/modula2/sample.mod?raw';
import pl0 from '../../../../examples/pl0/syntax.ell?raw';
import python from '../../../../examples/python/python.ell?raw';
import pythonProgram from '../../../../examples/python/sample.py?raw';
import tomlDocument from '../../../../examples/toml/sample.toml?raw';
import toml from '../../../../examples/toml/toml.ell?raw';
import conflict from './conflict.ell?raw';
import operators from './operators.ell?raw';
import sum from './sum.ell?raw';
import words from './words.ell?raw';

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly grammar: string;
  readonly input: string;
}

const FAULTY_PL0 = `var n, sum;
begin
  sum := (n * (n + 1) / 2;
  while n > 0 do n := n - 1;
  if odd sum then then n := 1
end.
`;

const SETTINGS = `{
  "title": "Tide table",
  "heights": [1.2, -0.4, 3e0],
  "station": { "tidal": true, "operator": null }
}
`;

/** The first is what a new visitor sees. Links name these ids, so none may go. */
export const EXAMPLES: readonly Example[] = [
  { id: 'sum', title: 'A sum', grammar: sum, input: '30 + (5 + 7)\n' },
  { id: 'pl0', title: 'PL/0, with two mistakes', grammar: pl0, input: FAULTY_PL0 },
  { id: 'calc', title: 'Calculator', grammar: calc, input: '2 * (3 + 4) - 5\n' },
  { id: 'json', title: 'JSON', grammar: json, input: SETTINGS },
  { id: 'lua', title: 'Lua', grammar: lua, input: luaProgram },
  { id: 'python', title: 'Python', grammar: python, input: pythonProgram },
  { id: 'toml', title: 'TOML', grammar: toml, input: tomlDocument },
  { id: 'modula2', title: 'Modula-2', grammar: modula2, input: modula2Module },
  {
    id: 'operators',
    title: 'Operator precedence',
    grammar: operators,
    input: 'a - b - -c ^ 2 < 10\n',
  },
  {
    id: 'conflict',
    title: 'A conflict',
    grammar: conflict,
    input: 'if wet then if cold then stay else go\n',
  },
  {
    id: 'words',
    title: 'Without a scanner',
    grammar: words,
    input: 'select name , name from name where name < value\n',
  },
];
