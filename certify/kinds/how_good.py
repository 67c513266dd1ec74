"""What to ask next of a matrix that is not MDS."""


def how_good_is_a_layer(block: int = 1) -> str:
    flags = f" --block {block}" if block > 1 else ""
    return (
        f"To see how good it is, keep your other flags and run: certify check branch-number FILE"
        f"{flags}; or, for a storage code: certify check erasures FILE --as parity{flags}"
    )


def how_good_is_a_code(role: str) -> str:
    return (
        f"To see how good it is, keep your other flags and run: certify check erasures FILE "
        f"--as {role}; or: certify check distance FILE --as {role}"
    )
