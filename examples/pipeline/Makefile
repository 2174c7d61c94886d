# One grammar, two parsers. By default the tools are those of this repository.
BNF ?= node ../../packages/bnf/bin/bnf.js
ELL ?= node ../../packages/ell/bin/ell.js

# A failure of bnf must fail the whole pipe.
SHELL := bash
.SHELLFLAGS := -o pipefail -c

run: build/with-bison build/with-ell
	build/with-bison < sample.txt
	build/with-ell < sample.txt

build/with-bison: logic.ell scanner.l
	mkdir -p build/bison
	$(BNF) -c -g --format yacc logic.ell | bison -Wall -Werror -d -o build/bison/logic.tab.c /dev/stdin
	flex -o build/bison/scanner.c scanner.l
	$(CC) -o $@ build/bison/*.c

build/with-ell: logic.ell
	$(BNF) -c --right logic.ell | $(ELL) -c -p -o build/ell
	$(CC) -o $@ build/ell/*.c

clean:
	rm -rf build

.PHONY: run clean
