import { obtain } from '../collections.js';
import type { Instruction, Label, Program } from '../instructions/model.js';
import type { Fpl, Group } from '../statements/model.js';
import { alignColumns } from './table.js';

/** The instructions as in the paper's Appendix B, then the rows of the pattern array. */
export function listCode({ bnf }: Fpl, { instructions, labels, tables }: Program): string[] {
  const groupAt = new Map([...labels].map(([group, { address }]) => [address, group]));
  const branches = instructions.flatMap((each) => ('to' in each ? each.to.address : []));
  const addresses = [...new Set([...groupAt.keys(), ...branches])].sort((a, b) => a - b);
  const names = new Map(addresses.map((address, rank) => [address, `L${rank + 1}`]));
  const label = ({ address }: Label): string => names.get(address)!;
  const start = (group: Group): string => label(labels.get(group)!);
  const terminal = (token: number): string => bnf.terminals[token]?.name ?? tables.names[token]!;
  // Recovery has rows of its own. Only those that instructions name are listed, in order of use.
  const rows = new Map<number, number>();
  const row = (index: number): number => obtain(rows, index, () => rows.size + 1);

  const operands = (instruction: Instruction): (string | number)[] => {
    switch (instruction.op) {
      case 'BPSH':
        return [instruction.bar.name.replace(/^\((\d+)\)$/, '$1')];
      case 'RED1':
        return [instruction.production.left.name];
      case 'REDN':
        return [instruction.production.right.length - 1, instruction.production.left.name];
      case 'NPOP':
        return [instruction.production.right.length - 1];
      case 'EXEC':
      case 'XTSM':
      case 'XRSM':
        return [instruction.production.number];
      case 'XBGO':
        return instruction.subgroups.filter(({ kind }) => kind !== 'Ntb').map(start);
      case 'ERRI':
      case 'ERRN':
        return [instruction.symbol, label(instruction.to)];
      case 'XSLR':
        return [];
      default:
        return [
          ...('token' in instruction ? [terminal(instruction.token)] : []),
          ...('row' in instruction ? [row(instruction.row)] : []),
          ...('to' in instruction ? [label(instruction.to)] : []),
        ];
    }
  };

  const code = instructions.map((instruction, address) => {
    const values = operands(instruction);
    return [
      groupAt.has(address) ? `${groupAt.get(address)!.label}:` : '',
      names.has(address) ? `${names.get(address)}:` : '',
      values.length > 0 ? `${instruction.op} (${values.join(', ')})` : instruction.op,
    ];
  });
  const patterns = [...rows].map(
    ([index, number]) =>
      `row ${number} of the pattern array: ${tables.rows[index]!.map(terminal).join(',')}`,
  );
  return [...alignColumns(code), ...(patterns.length > 0 ? ['', ...patterns] : [])];
}
