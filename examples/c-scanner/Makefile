# By default ell is the one of this repository.
ELL ?= node ../../packages/ell/bin/ell.js
CFLAGS ?= -std=c99 -O2 -Wall

run: build/network
	build/network < sample.txt

build/network: network.ell Scanner.h Scanner.c
	$(ELL) -c -d -i -p -e -f -o build network.ell
	$(CC) $(CFLAGS) -I. -Ibuild -o $@ Scanner.c build/*.c

clean:
	rm -rf build

.PHONY: run clean
