"""The free distance of binary codes, against IT++ (Debian's libitpp-dev, with g++).

Like the replay, IT++ is told the distance. It finds the first term of the weight spectrum, by the
faster of its two methods, and its own clock times the call alone.
"""

import subprocess
from functools import partial
from pathlib import Path

import certify
from tools.convolutional_codes import binary_blocks

from .measure import command, header, row, scratch_folder, seconds

CODES = [
    (7, 0o171, 0o133),
    (15, 0o63057, 0o44735),
    (15, 0o46321, 0o51271, 0o63667, 0o70535),
    (19, 0o1132317, 0o1473071),
]
PEER = """
#include <chrono>
#include <itpp/itcomm.h>
int main(int count, char **words) {
    itpp::ivec generators(count - 3);
    for (int i = 3; i < count; i++) generators(i - 3) = atoi(words[i]);
    itpp::Convolutional_Code code;
    code.set_generator_polynomials(generators, atoi(words[2]));
    itpp::Array<itpp::ivec> spectrum;
    auto began = std::chrono::steady_clock::now();
    if (!getenv("FAST")) code.calculate_spectrum(spectrum, atoi(words[1]), 1);
    else if (code.fast(spectrum, atoi(words[1]), 1) != 1) return 1;
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    int distance = 0;
    while (!spectrum(0)(distance)) distance++;
    std::cout << distance << " " << taken.count();
}
"""


def peer(code: tuple[int, ...], distance: int, is_fast: bool) -> float:
    """The median time."""
    words = ["./peer", str(distance), *map(str, code)]
    environment = {"FAST": "1"} if is_fast else {}
    runs = [subprocess.check_output(words, env=environment).split() for _ in range(3)]
    if int(runs[0][0]) != distance:
        raise SystemExit(f"IT++ finds {int(runs[0][0])}, and certify {distance}")
    return sorted(float(run[1]) for run in runs)[1]


def main() -> None:
    Path("peer.cpp").write_text(PEER)
    subprocess.run(["g++", "-O2", "peer.cpp", "-o", "peer", "-litpp"], check=True)
    header("generators", "memory", "distance", "replay", "whole `verify`", "IT++", "replay ÷ IT++")
    for code in CODES:
        result = certify.check("free-distance", binary_blocks(*code), field=2)
        result.save("code.json")
        distance = result.facts["distance"]
        theirs = min(peer(code, distance, is_fast) for is_fast in (False, True))
        ours = seconds(partial(certify.verify, Path("code.json")))
        name, whole = ", ".join(f"{g:o}" for g in code[1:]), command("verify code.json")
        times = f"{1000 * ours:.1f} ms", whole, f"{1000 * theirs:.2f} ms"
        row(name, code[0] - 1, distance, *times, f"{ours / theirs:.1f}")


if __name__ == "__main__":
    with scratch_folder():
        main()
