export interface MachineOptions {
  /** Gives the next input, as a number or in decimal digits, or `undefined` if there is no more. */
  readonly read?: () => number | string | undefined;
  /** Takes each value that the program writes. */
  readonly write?: (value: number) => void;
  /** Is told of each value that `STO` stores. */
  readonly onStore?: (value: number) => void;
  /** In cells. The default is 10 million. */
  readonly stackLimit?: number;
  /** The machine fails rather than carry out more instructions. By default there is no limit. */
  readonly maxSteps?: number;
}
