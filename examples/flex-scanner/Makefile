# By default ell is the one of this repository.
ELL ?= node ../../packages/ell/bin/ell.js
CFLAGS ?= -O2 -Wall

run: build/settings
	build/settings < sample.txt

build/settings: settings.ell Lexer.h Lexer.l
	$(ELL) -c -d -i -p -e -f -o build settings.ell
	flex -o build/Lexer.c Lexer.l
	$(CC) $(CFLAGS) -I. -Ibuild -o $@ build/*.c

clean:
	rm -rf build

.PHONY: run clean
