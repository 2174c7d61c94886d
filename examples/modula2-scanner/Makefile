# By default ell is the one of this repository.
ELL ?= node ../../packages/ell/bin/ell.js
GM2 = gm2 -fpim -flibs=log,pim,iso -I.

run: build/formula
	build/formula < sample.txt

# ell names its modules .md and .mi, and gm2 looks for .def and .mod.
build/formula: formula.ell Scanner.def Scanner.mod
	$(ELL) -m -d -i -p -e -o build formula.ell
	for file in build/*.md; do mv $$file $${file%.md}.def; done
	for file in build/*.mi; do mv $$file $${file%.mi}.mod; done
	cp Scanner.def Scanner.mod build
	cd build && for module in Position Errors Scanner Parser; do $(GM2) -c $$module.mod || exit; done
	cd build && $(GM2) -o formula ParserDrv.mod

clean:
	rm -rf build

.PHONY: run clean
