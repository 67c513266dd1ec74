"""A certificate's claim as a theorem of Coq, with a proof that Coq's kernel checks."""

# What a result trusts.
KERNEL = "Coq's kernel and its virtual machine"
MACHINE_INTEGERS = "Coq's machine integers with their axioms"

# Each kind's Writer, as "module:function" in this folder.
WRITERS: dict[str, str] = {
    "mds": "minors:write_mds",
    "mds-code": "mds_code:write_mds_code",
    "superregular": "superregular:write_superregular",
    "preservation": "superregular:write_preservation",
    "msr": "msr:write_msr",
    "distance": "distance:write_distance",
    "css-distance": "distance:write_css_distance",
    "udm": "udm:write_udm",
    "burst": "burst:write_burst",
    "burst-every-field": "burst:write_burst_every_field",
    "zfr": "zfr:write_zfr",
    "array-mds": "zfr:write_array_mds",
}
