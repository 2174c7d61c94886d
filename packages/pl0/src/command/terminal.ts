import { print, readChunk } from '@ellkit/core/node';

const BUFFER_SIZE = 1 << 16;
/** No integer is nearly so long. The rest of such a word is not waited for. */
const LONGEST_WORD = 1000;

/** A running program's standard input and output. */
export class Terminal {
  #output = '';
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #words: string[] = [];
  /** The end of the input so far, which the next chunk may continue. */
  #partialWord = '';
  #inputEnded = false;

  readonly write = (value: number): void => {
    this.#output += `${value}\n`;
    if (this.#output.length >= BUFFER_SIZE) this.flush();
  };

  flush(): void {
    const text = this.#output;
    this.#output = '';
    print(text);
  }

  /** The next word. It waits for no more input than that, so a program can hold a dialogue. */
  readonly read = (): string | undefined => {
    while (this.#words.length === 0 && !this.#inputEnded) this.#readMore();
    return this.#words.pop();
  };

  #readMore(): void {
    this.flush();
    const bytes = readChunk();
    this.#inputEnded = bytes.length === 0;
    this.#decoder ??= new TextDecoder(encodingOf(bytes));
    const text = this.#decoder.decode(bytes, { stream: !this.#inputEnded });
    const words = (this.#partialWord + text).split(/\s+/);
    const mayGoOn = !this.#inputEnded && words.at(-1)!.length < LONGEST_WORD;
    this.#partialWord = mayGoOn ? words.pop()! : '';
    this.#words = words.filter((word) => word !== '').reverse();
  }
}

function encodingOf([firstByte]: Uint8Array): string {
  if (firstByte === 0xff) return 'utf-16le';
  return firstByte === 0xfe ? 'utf-16be' : 'utf-8';
}
