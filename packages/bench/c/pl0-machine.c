/* A plain switch interpreter for the output of `pl0 --code`. Unlike Ellkit's machine it checks
   nothing: no overflow, stack limit or step count. It prints the main program's variables. */
#include <stdio.h>
#include <string.h>

enum { LIT, OPR, LOD, STO, CAL, INT, JMP, JPC };
enum { MOST_INSTRUCTIONS = 10000, STACK_CELLS = 100000, FRAME_HEADER = 3 };

typedef long long Cell;
typedef struct {
  int function, level;
  Cell address;
} Instruction;

static Instruction code[MOST_INSTRUCTIONS];
static Cell stack[STACK_CELLS];

static void load(FILE *file) {
  static const char mnemonics[] = "LIT OPR LOD STO CAL INT JMP JPC";
  char mnemonic[4];
  Instruction *next = code;
  while (next < code + MOST_INSTRUCTIONS &&
         fscanf(file, "%*d %3s %d %lld", mnemonic, &next->level, &next->address) == 3)
    next++->function = (int)(strstr(mnemonics, mnemonic) - mnemonics) / 4;
}

static Cell frame(Cell base, int level) {
  while (level-- > 0) base = stack[base];
  return base;
}

static void interpret(void) {
  Cell counter = 0, base = 0, top = -1;
  for (;;) {
    const Instruction *now = &code[counter++];
    switch (now->function) {
      case LIT: stack[++top] = now->address; break;
      case LOD: stack[++top] = stack[frame(base, now->level) + now->address]; break;
      case STO: stack[frame(base, now->level) + now->address] = stack[top--]; break;
      case INT: top += now->address; break;
      case JMP: counter = now->address; break;
      case JPC: if (stack[top--] == 0) counter = now->address; break;
      case CAL:
        stack[top + 1] = frame(base, now->level);
        stack[top + 2] = base;
        stack[top + 3] = counter;
        base = top + 1;
        counter = now->address;
        break;
      case OPR:
        switch (now->address) {
          case 0:
            if (base == 0) return;
            top = base - 1;
            counter = stack[base + 2];
            base = stack[base + 1];
            break;
          case 1: stack[top] = -stack[top]; break;
          case 2: top--; stack[top] += stack[top + 1]; break;
          case 3: top--; stack[top] -= stack[top + 1]; break;
          case 4: top--; stack[top] *= stack[top + 1]; break;
          case 5: top--; stack[top] /= stack[top + 1]; break;
          case 6: stack[top] &= 1; break;
          case 8: top--; stack[top] = stack[top] == stack[top + 1]; break;
          case 9: top--; stack[top] = stack[top] != stack[top + 1]; break;
          case 10: top--; stack[top] = stack[top] < stack[top + 1]; break;
          case 11: top--; stack[top] = stack[top] >= stack[top + 1]; break;
          case 12: top--; stack[top] = stack[top] > stack[top + 1]; break;
          case 13: top--; stack[top] = stack[top] <= stack[top + 1]; break;
        }
    }
  }
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file) return 2;
  load(file);
  interpret();
  /* The first instruction jumps to the one that reserves the main program's frame. */
  Cell frameSize = code[code[0].address].address;
  for (Cell offset = FRAME_HEADER; offset < frameSize; offset++) printf("%lld\n", stack[offset]);
  return 0;
}
