"""What a proof may assume: nothing, or what Coq's standard library says of machine integers."""

CLOSED = "Closed under the global context"
PRIMITIVES = """
    int lsl lsr land lor lxor add sub mul mulc div mod eqb ltb leb compare head0 tail0
    addc addcarryc subc subcarryc diveucl diveucl_21 addmuldiv
"""
AXIOMS = """
    of_to_Z lsl_spec lsr_spec land_spec lor_spec lxor_spec add_spec sub_spec mul_spec mulc_spec
    div_spec mod_spec eqb_correct eqb_refl ltb_spec leb_spec compare_def_spec head0_spec tail0_spec
    addc_def_spec addcarryc_def_spec subc_def_spec subcarryc_def_spec diveucl_def_spec
    diveucl_21_spec addmuldiv_def_spec
"""
# As Coq prints them where nothing is imported.
MACHINE_INTEGERS = [f"PrimInt63.{name}" for name in PRIMITIVES.split()]
MACHINE_INTEGERS += [f"Uint63.{name}" for name in AXIOMS.split()]


def assumed(printed: str) -> list[str]:
    """The names in the answer to `Print Assumptions`. Only a name starts in the first column."""
    lines = [line for line in printed.splitlines() if line not in (CLOSED, "Axioms:")]
    return [line.split()[0] for line in lines if line[:1].strip()]
