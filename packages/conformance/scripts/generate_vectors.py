#!/usr/bin/env python3
"""Writes one tier of the generated vector files.

Needs Python 3.8, and libgmp for the large and huge tiers. Each seed is the size it serves, so
adding a size changes no other line.
"""

import argparse
import json
import sys
from pathlib import Path

sys.dont_write_bytecode = True
import oracle  # noqa: E402
from oracle import chain, gcd, inv, mul, power, sqrt, table  # noqa: E402
from transform_cases import digit_patterns, huge_sizes, long_gcds, round_sizes, size_steps, special_moduli  # noqa: E402

LIMIT = 2**17
# Above this size a modulus gets a few products instead of a table and a chain.
THOROUGH_BITS = 4200

# For each limb width, the limb counts at which a kernel may change its shape or its width.
LIMB_COUNTS = {
    30: [*range(3, 16)],
    29: [*range(1, 41), 63, 64],
    28: [*range(15, 41), 62, 63, 64, 126, 127, 128],
    27: [63, 64, 65, 66, 127, 128, 132, 255, 256, 510, 511, 512],
    26: [255, 256, 265, 511, 512, 531, 1023, 1024, 2046, 2047],
    25: [1023, 1024, 1064, 2047, 2048, 4095],
    13: [*range(40, 169, 8), 36, 60, 84, 100, 108, 132, 140, 156, 240, 248, 320, 512, 1024],
}
# The kernels on digits of 44 to 57 bits. Each shape is (count, width), and R = 2^(count·width).
# The fused kernel's most digits of each width, where its column bound is tightest.
FUSED_SHAPES = [(7, 50), (15, 49), (31, 48), (63, 47), (127, 46), (255, 45), (511, 44)]
WRAPPING_SHAPES = [(count, 54) for count in range(6, 20)]
# The wide kernel unrolls up to 16 limbs, and ends at 2^15 bits.
WIDE_SHAPES = [(count, 57) for count in (*range(2, 18), 574)]
# It narrows its limbs while that leaves a byte to spare. These are its most limbs of each narrower width.
NARROWED_SHAPES = list(zip((3, 4, 4, 5, 5, 6, 7, 8, 10, 12, 16, 25, 50), range(44, 57)))
# For two products in two lanes: every shape whose moduli do not fit in fewer digits of 49 bits.
LANE_SHAPES = [
    (1, 52),
    *((count, width) for count in range(2, 11) for width in range(44, 50) if count * width > 49 * (count - 1)),
]
WORD_COUNTS = [*range(3, 21), 24, 32, 48, 64, 96, 128, 256, 512]
USUAL_SIZES = [160, 224, 255, 256, 381, 384, 448, 521, 1024, 1536, 2048, 3072, 4096, 6144, 8192]
HUGE_SIZES = [16384, 32768, 65536, 100_000, LIMIT - 1, LIMIT]


def kinded(kind, *vectors):
    return [{**vector, "kind": kind} for vector in vectors]


def edge_values(bits):
    """Operands that fill every limb, leave most empty, or make a product vanish."""
    half = bits // 2
    return ["0", "n-1", f"2^{bits - 1}-1", f"2^{half}+1", f"2^{half}-1", f"rand({bits},1)"]


def small_sizes():
    """Every modulus size up to 130 bits, in each shape."""
    for bits in range(1, 131):
        shapes = [f"2^{bits}-1", f"2^{bits - 1}", f"odd({bits},{bits})"]
        if bits > 2:
            shapes += [f"2^{bits - 1}+1", f"runs({bits},{bits})", f"2^{bits // 3}*odd({bits - bits // 3},2)"]
        for n in shapes:
            yield table(edge_values(bits), n)
            yield power(f"odd({bits + 3},3)", f"rand({bits + 7},4)", n)
        yield chain([f"rand({bits},5)", "n-1", "n-2", "3"], bits, 100, shapes[2])
        yield inv(f"rand({bits},6)", shapes[2])


def at_size(bits, width):
    """The cases for one size. `width` is that of the limbs whose boundary it lies on."""
    ones, random = f"2^{bits}-1", f"odd({bits},{bits})"
    if bits > THOROUGH_BITS:
        # Modulo 2^bits − 1 a change of radix only rotates, so n − 1 has full limbs in every form.
        yield mul("n-1", "n-1", ones)
        yield power(f"rand({bits},3)", "3", random)
        return
    # Divided by the radix, a value has the stated limbs once it is in Montgomery form.
    radix = -(-bits // width) * width
    stored = [f"{value}/2^{radix}" for value in ("n-1", f"2^{bits - 1}-1", f"comb({bits - 1},{width})")]
    yield table(edge_values(bits)[1:], ones)
    yield table([*stored, "n-1"], f"runs({bits},{bits})")
    yield chain([f"rand({bits},5)", "n-1", "3"], bits, 40, (ones, random, f"2^{bits - 1}+1")[bits % 3])
    yield power(f"rand({bits},3)", "rand(70,4)", random)


def boundaries():
    """Both sides of each limb, word and kernel boundary, with up to three spare bits."""
    sizes = {(64 * words + offset): 64 for words in WORD_COUNTS for offset in (-1, 0, 1)}
    for width, counts in sorted(LIMB_COUNTS.items()):
        sizes.update({width * count + offset: width for count in counts for offset in range(-3, 2)})
    for bits, width in sorted(sizes.items()):
        yield from at_size(bits, width)


def at_shape(bits, count, width):
    """The cases for a modulus of `bits` bits in `count` digits, with those below the top at their extremes."""
    low, half = (count - 1) * width, f"2^{width - 1}"
    ones = f"dots({low},{width})" if count > 1 else "0"
    evens = f"dots({low},{2 * width})" if count > 1 else "0"
    most = 2 ** (width - 1) - 1
    # Within n/4, a value is the one that half range keeps.
    top = f"2^{bits - 3}"
    highest, lowest, alternating, full = (
        f"{value}/2^{count * width}"
        for value in (
            f"{top}+{most}*{ones}",
            f"-{top}-{half}*{ones}",
            f"{2 * most + 1}*{evens}-{half}*{ones}",
            f"{top}-1",
        )
    )
    high_n = f"2^{bits}-2^{low}+{most}*{ones}"
    low_n = f"2^{bits}-{half}*{ones}+1" if count > 1 else f"2^{bits - 1}+1"
    if bits > THOROUGH_BITS:
        yield mul(highest, lowest, high_n)
        yield mul(full, full, f"2^{bits}-1")
        yield power(lowest, "3", low_n)
        return
    yield table([highest, lowest, alternating], high_n)
    yield table([lowest, full], f"2^{bits}-1")
    yield chain([highest, lowest, f"rand({bits},5)"], bits, 24, low_n)


def wide_digits():
    """The longest modulus of each shape on digits of 44 to 57 bits, and the next size where it changes."""
    longest = {*FUSED_SHAPES, *WRAPPING_SHAPES, *WIDE_SHAPES, *LANE_SHAPES}
    shapes = {(count * width - 2, count, width) for count, width in longest}
    shapes |= {(count * width - 8, count, width) for count, width in NARROWED_SHAPES}
    # The fields of BN254 and BLS12-381, in two lanes.
    shapes |= {(254, 6, 44), (255, 6, 44), (381, 8, 48)}
    for shape in sorted(shapes):
        yield from at_shape(*shape)
    # One bit more takes another digit. Up to 130 bits, `small_sizes` has every size.
    outgrown = {*FUSED_SHAPES, *WRAPPING_SHAPES, *WIDE_SHAPES, *((count, 49) for count in range(3, 13))}
    for bits in sorted({count * width - 1 for count, width in outgrown if count * width > 131}):
        yield power(f"rand({bits},3)", "3" if bits > THOROUGH_BITS else "rand(20,4)", f"runs({bits},{bits})")


def crandall_moduli():
    """Moduli 2^k − c on both sides of the limits of Crandall's reduction, on k and on c, and the usual primes."""
    greatest_c, too_great_c = 2**33 - 1, 2**33 + 1
    moduli = [(bits, f"2^{bits}-{c}") for bits in (126, 127, 256, 521, 522) for c in (1, greatest_c, too_great_c)]
    moduli += [(256, "2^256-2^32-977"), (255, "2^255-19"), (256, "2^255+19"), (414, "2^414-17"), (130, "2^130-5")]
    # For each count of 29-bit limbs, the last size that it holds, and the first that it does not.
    moduli += [(bits, f"2^{bits}-{greatest_c}") for count in range(5, 18) for bits in (29 * count - 2, 29 * count - 1)]
    for bits, n in moduli:
        yield table([*edge_values(bits), f"2^{bits - 1}"], n)
        yield chain([f"rand({bits},5)", "n-1", "3"], bits, 60, n)
        yield power(f"rand({bits},3)", "rand(70,4)", n)


def usual_sizes():
    """The sizes that people use, with exponents long enough for each window width."""
    for bits in USUAL_SIZES:
        n, base, exponent_bits = f"odd({bits},7)", f"rand({bits},8)", bits if bits <= 2048 else 128
        yield table(edge_values(bits), n)
        yield power(base, f"rand({exponent_bits},9)", n)
        yield power(base, "65537", n)
        yield power(base, "-rand(40,9)", n)
        yield power("2", "rand(100,9)", n)
        yield inv(base, n)
        for twos in (1, 64, bits // 2, bits - 2):
            yield power(f"odd({bits},8)", "rand(70,9)", f"2^{twos}*odd({bits - twos},7)")
        yield power(f"odd({bits},8)", "rand(70,9)", f"2^{bits}")
        yield power(f"2*odd({bits},8)", "rand(7,9)", f"2^{bits // 2}*odd({bits // 2},7)")
    for bits in HUGE_SIZES:
        yield mul("n-1", "n-1", f"2^{bits}-1")
        yield power(f"rand({bits},8)", "5", f"odd({bits},7)")
    yield power(f"odd({LIMIT},8)", "3", f"2^{LIMIT - 9000}*odd(9000,7)")
    yield power("rand(16384,8)", "rand(30,9)", "runs(16384,7)")


def exponents():
    """Exponents that end on either side of a word, and that are all ones or nearly all zeros."""
    for n in ("2^31-1", "2^61-1", "2^255-19", "odd(700,1)", "2^70*odd(90,1)"):
        for k in (1, 2, 3, 4, 5, 6, 7, 8, 20, 21, 31, 32, 33, 63, 64, 65, 127, 128, 129, 1024, 1025):
            yield from (power("odd(700,2)", e, n) for e in (f"2^{k}-1", f"2^{k}", f"2^{k}+1"))
        yield from (power("odd(700,2)", e, n) for e in ("runs(3000,1)", "comb(900,5)", "n-1", "n"))
    yield power("3", "rand(70000,1)", "odd(100,1)")


def common_factors():
    """Products ≡ 0, where a lazy reduction leaves n for 0, and inverses that do not exist."""
    for bits in (2, 8, 14, 15, 16, 28, 29, 32, 43, 58, 64, 128, 145, 290, 512, 1024, 2048):
        p, q = f"odd({bits},1)", f"odd({bits},2)"
        yield table([p, q, f"n-{p}", f"n-{q}", "n"], f"{p}*{q}")
        yield mul(f"n-{p}", f"n-{q}", f"{p}*{q}")
        yield power(p, "2", f"{p}*{p}")
        yield power(f"2*{p}", "77", f"8*{p}*{p}")
        yield power(p, "-2", f"{p}*{q}")
        yield inv(f"2*{p}", f"{p}*{q}")
        yield gcd(f"{p}*{q}", f"-{p}*rand({bits},3)")
        yield gcd(f"2^{6 * bits}-1", f"2^{4 * bits}-1")
    for n in ("3^200", "3*274177", "3*5*17*257*odd(200,1)", "2*3*5*7*11*13*17*19*23*29*31*37", "10^77"):
        yield table(["3^100", "n-3", "n-1", "rand(400,1)", "-rand(400,2)"], n)
        yield power("15", "rand(300,1)", n)


def long_chains():
    for bits in (2, 29, 30, 31, 32, 33, 56, 57, 58, 64, 87, 130, 256, 261, 521, 580, 1024):
        for n in (f"2^{bits}-1", f"odd({bits},1)", f"2*odd({bits},1)"):
            yield chain([f"rand({bits},2)", "n-1", "n-2", "2", f"runs({bits},3)"], bits, 1500, n)


def square_roots():
    """Primes of each class modulo 8, and with up to 189 twos in p − 1."""
    yield from (sqrt(root, "2") for root in "01")
    small = ("3", "5", "7", "17", "65537", "3*2^30+1", "2^61-1", "2^64-2^32+1")
    for n in (*small, "3*2^189+1", "2^224-2^96+1", "2^255-19", "2^521-1"):
        m = oracle.expand(n)
        yield from (sqrt(root, n) for root in ("0", "1", "rand(90,1)", "rand(600,2)"))
        yield sqrt("2", n, str(next(z for z in range(2, m) if pow(z, (m - 1) // 2, m) == m - 1)))


def papers():
    """Operands of the worked examples, and those that reach a rare or a misprinted branch."""
    yield from kinded(
        "McLaughlin, appendices A and B",
        mul("3987997002", "3796466986", "4000000003"),
        inv("2^32-1", "4000000003"),
        mul("3987997002*3796466986", "2767083981", "4000000003"),
        mul("519910555", "2438952723", "3141592661"),
        inv("2^32-1", "3141592661"),
        mul("519910555*2438952723", "660970531", "3141592661"),
        gcd("2^36-1", "2^32-1"),
    )
    yield from kinded(
        "McLaughlin, rare branches", mul("252", "252", "253"), mul("5", "1", "6"), mul("11", "8", "13")
    )
    yield from kinded("Hurchalla, negative product", mul("5", "-6", "7"))
    yield from kinded(
        "Hinek and Lam",
        *(mul(a, b, n) for a, b, n in ("224", "117", "557", "537")),
        power("4", "2", "5"),
    )
    yield from kinded(
        "lecture notes",
        mul("17", "24", "29"),
        inv("32", "29"),
        mul("14", "8", "15"),
        inv("24", "67"),
        inv("11", "17"),
        gcd("67", "24"),
        power("2", "2", "4"),
        *(inv(a, "7") for a in "123"),
        *(inv(str(a), "15") for a in range(15)),
        *(power("2", str(e), "13") for e in range(13)),
    )


TIERS = {
    "main": (
        small_sizes, boundaries, usual_sizes, exponents, common_factors, long_chains, square_roots, papers,
        special_moduli, wide_digits, crandall_moduli,
    ),
    "large": (size_steps, round_sizes, digit_patterns, long_gcds),
    "huge": (huge_sizes,),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tier", choices=TIERS, default="main")
    parser.add_argument("folder", nargs="?", type=Path, help="default: the tier's folder under ../vectors")
    arguments = parser.parse_args()
    home = Path(__file__).parent.parent / "vectors"
    if arguments.tier != "main":
        import gmp

        oracle.arithmetic = gmp
        home /= arguments.tier
    folder = arguments.folder or home
    folder.mkdir(exist_ok=True)
    for family in TIERS[arguments.tier]:
        lines = (json.dumps(vector, separators=(",", ":")) + "\n" for vector in family())
        (folder / f"{family.__name__.replace('_', '-')}.jsonl").write_bytes("".join(lines).encode())


if __name__ == "__main__":
    main()
