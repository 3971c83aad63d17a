"""The generated programs whose build times are measured."""

import random

# Name here, name in uom, unit, and the exponents of length, mass, time, current and temperature.
QUANTITIES = [
    ("Length", "Length", "Metre", (1, 0, 0, 0, 0)),
    ("Mass", "Mass", "Kilogram", (0, 1, 0, 0, 0)),
    ("Time", "Time", "Second", (0, 0, 1, 0, 0)),
    ("ElectricCurrent", "ElectricCurrent", "Ampere", (0, 0, 0, 1, 0)),
    ("Temperature", "TemperatureInterval", "Kelvin", (0, 0, 0, 0, 1)),
    ("Area", "Area", "Pow<Metre, 2>", (2, 0, 0, 0, 0)),
    ("Volume", "Volume", "Pow<Metre, 3>", (3, 0, 0, 0, 0)),
    ("Speed", "Velocity", "Per<Metre, Second>", (1, 0, -1, 0, 0)),
    ("Acceleration", "Acceleration", "Per<Metre, Pow<Second, 2>>", (1, 0, -2, 0, 0)),
    ("Frequency", "Frequency", "Hertz", (0, 0, -1, 0, 0)),
    ("MassDensity", "MassDensity", "Per<Kilogram, Pow<Metre, 3>>", (-3, 1, 0, 0, 0)),
    ("Momentum", "Momentum", "Per<Times<Kilogram, Metre>, Second>", (1, 1, -1, 0, 0)),
    ("Force", "Force", "Newton", (1, 1, -2, 0, 0)),
    ("Pressure", "Pressure", "Pascal", (-1, 1, -2, 0, 0)),
    ("Energy", "Energy", "Joule", (2, 1, -2, 0, 0)),
    ("Power", "Power", "Watt", (2, 1, -3, 0, 0)),
    ("DynamicViscosity", "DynamicViscosity", "Times<Pascal, Second>", (-1, 1, -1, 0, 0)),
    ("ElectricCharge", "ElectricCharge", "Coulomb", (0, 0, 1, 1, 0)),
    ("Voltage", "ElectricPotential", "Volt", (2, 1, -3, -1, 0)),
    ("Resistance", "ElectricalResistance", "Ohm", (2, 1, -3, -2, 0)),
    ("Capacitance", "Capacitance", "Farad", (-2, -1, 4, 2, 0)),
    ("Inductance", "Inductance", "Henry", (2, 1, -2, -2, 0)),
    ("MagneticFlux", "MagneticFlux", "Weber", (2, 1, -2, -1, 0)),
    ("MagneticFluxDensity", "MagneticFluxDensity", "Tesla", (0, 1, -2, -1, 0)),
    ("HeatCapacity", "HeatCapacity", "Per<Joule, Kelvin>", (2, 1, -2, 0, -1)),
    ("ThermalConductivity", "ThermalConductivity", "Per<Watt, Times<Metre, Kelvin>>", (1, 1, -3, 0, -1)),
]

EXTENSION = """
isq_si::define_system! {
    pub system Workshop: isq_si::Si;
    quantities { GravitationalParameter = Length^3 / Time^2 }
    units { Smoot("smoot") = 1.7018 * Metre }
}
"""


def formulas(count):
    """Different formulas of 2 to 4 different quantities, each with a named result."""
    generator, found = random.Random(80000), {}
    by_dimension = {quantity[3]: quantity for quantity in QUANTITIES}
    while len(found) < count:
        operands = generator.sample(QUANTITIES, generator.randint(2, 4))
        signs = [1] + [generator.choice((1, -1)) for _ in operands[1:]]
        dimension = tuple(sum(s * q[3][i] for s, q in zip(signs, operands)) for i in range(5))
        if dimension in by_dimension:
            found.setdefault(frozenset(zip(signs, operands)), (operands, signs, by_dimension[dimension]))
    return list(found.values())


def _functions(header, formulas, type_of, finish):
    lines = [header]
    for number, (operands, signs, result) in enumerate(formulas):
        parameters = ", ".join(f"{name}: {type_of(q)}" for name, q in zip("abcd", operands))
        body = "a" + "".join(f" {'*' if s > 0 else '/'} {name}" for name, s in zip("bcd", signs[1:]))
        lines.append(f"pub fn f{number}({parameters}) -> {type_of(result)} {{ {finish.format(body)} }}")
    return "\n".join(lines) + "\n"


def isq_functions(formulas):
    return _functions("use isq_si::prelude::*;", formulas, lambda q: f"Quantity<{q[0]}, {q[2]}>", "({}).convert()")


def uom_functions(formulas):
    return _functions("use uom::si::f64::*;", formulas, lambda q: q[1], "{}")


def system(size):
    """A system of `size` quantities in trees of five, with a unit for each tree."""
    generator = random.Random(80000)
    quantities = [f'#[dimension = "D{i}"] B{i}' for i in range(7)]
    units = [f'V{i}("v{i}"): B{i}' for i in range(7)]
    for i in range(size // 5):
        a, b, c = generator.sample(range(7), 3)
        quantities.append(f"R{i} = B{a}^2 * B{b} / B{c} {{ C{i} {{ E{i}, F{i} }}, G{i} }}")
        units.append(f'U{i}("u{i}"): R{i} = {i + 1} * V{a}^2 * V{b} / V{c}')
    blocks = f"quantities {{ {', '.join(quantities)} }} units {{ {', '.join(units)} }}"
    return f"isq_core::define_system! {{ pub system Large; {blocks} }}\n"
