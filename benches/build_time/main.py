#!/usr/bin/env python3
"""Measures build times beside uom. Usage: python3 benches/build_time/main.py [ROW...]

Rows: cold, check, extend, scale; all of them by default. Scratch crates go to target/build-time.
"""

import re
import shutil
import sys

import sources
from crate import ISQ_CORE, ISQ_SI, UOM, Crate, compare


def accepted_formulas(count):
    """Formulas that are right for uom and that also convert implicitly here."""
    candidates = sources.formulas(count * 3 // 2)
    probe = Crate("probe", ISQ_SI, sources.isq_functions(candidates))
    refused = {int(line) for line in re.findall(r"src/lib\.rs:(\d+):\d+: error", probe.errors())}
    kept = [formula for line, formula in enumerate(candidates, 2) if line not in refused]
    assert len(kept) >= count, f"only {len(kept)} of {len(candidates)} formulas compile"
    return kept[:count]


def formula_crates(count):
    formulas = accepted_formulas(count)
    return (
        Crate(f"isq-{count}", ISQ_SI, sources.isq_functions(formulas)),
        Crate(f"uom-{count}", UOM, sources.uom_functions(formulas)),
    )


def cold():
    def from_nothing(crate, incremental):
        shutil.rmtree(crate.directory / "target", ignore_errors=True)
        return crate.cargo("build", target=crate.directory / "target", incremental=incremental)

    # Cargo compiles a path dependency incrementally, which is slower from nothing, and no other.
    crates = formula_crates(10)
    compare("cold debug build, as from a registry or git", crates, lambda crate: from_nothing(crate, False), runs=5)
    compare("cold debug build, as a path dependency", crates, lambda crate: from_nothing(crate, True), runs=5)


def check():
    compare("cargo check, 200 formulas", formula_crates(200), Crate.recheck, runs=31)


def extend():
    functions = sources.isq_functions(accepted_formulas(10))
    crates = Crate("extended", ISQ_SI, functions + sources.EXTENSION), Crate("plain", ISQ_SI, functions)
    compare("rebuild with one more quantity and unit", crates, Crate.rebuild)


def scale():
    systems = [Crate(f"system-{n}", ISQ_CORE, sources.system(n)) for n in (3000, 300)]
    compare("cargo check, 3,000 quantities against 300", systems, Crate.recheck, runs=3)
    # Every tenth, and not the leading 200, which are shorter: short formulas soon run out.
    many = accepted_formulas(2000)
    crates = [Crate(f"scale-{len(some)}", ISQ_SI, sources.isq_functions(some)) for some in (many, many[::10])]
    compare("cargo check, 2,000 formulas against 200", crates, Crate.recheck, runs=3)


ROWS = {row.__name__: row for row in (cold, check, extend, scale)}

if __name__ == "__main__":
    names = sys.argv[1:] or ROWS
    if not set(names) <= set(ROWS):
        sys.exit(__doc__)
    for name in names:
        ROWS[name]()
