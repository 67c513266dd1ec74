"""The short lists of what is known to leave an array as it is. Nothing else is trusted to."""

import re

LIBRARY = r"(?:(?:np|numpy|jnp|scipy|sympy|sp|galois|torch|copy|std|Object|Array)(?:\.|::))?"
# Functions that keep no hold on an argument.
READING_CALL = re.compile(
    r"(?:\w+(?:\.|::))*(?:[fp]?print(?:f|ln)?|show|disp(?:lay)?|(?<=console.)log|info|debug|dumps?"
    r"|stringify|format|write|save(?:txt|z)?|assert\w*|expect|latex|pretty_print|table)!?"
    rf"|{LIBRARY}(?:linalg\.)?(?:len|length|size(?:of)?|array_size|shape|str|repr|type|isinstance"
    r"|bytes|hash|any|all|det(?:erminant)?(?:mat)?|(?:matrix_)?rank(?:mat)?|inv(?:erse)?|dot|matmul"
    r"|kron|trace|solve|array_equal|allclose|count_nonzero|nonzero|deepcopy|memcmp|fwrite|range"
    r"|[hv]stack|concatenate|block|isarray|transposedmat|matrix_power|tril|triu|mod|roll)"
    r"|new\(big\.Int\)\.SetString|certify\.\w+|np\.\w+_like|\w*Error",
    re.IGNORECASE,
)
# Functions that write only to their first argument.
COPYING_CALL = re.compile(r"(?:std::)?mem(?:cpy|move)|copy|sn?printf|fmt\.Sprint\w*")
# The parameters of a C++ function that takes only copies of containers of integers.
COPIED_PARAMETERS = re.compile(
    r"\((?:(?:const)?(?:std::(?:array|vector)<)++(?:std::)?u?int(?:[0-9]+_t)?(?:(?:,\w+)?>)++\w++,?)+\)"
)
# Functions whose result may share the rows of an argument, and is followed in its turn.
SHARING_CALL = re.compile(
    rf"{LIBRARY}(?:list|List|tuple|sorted|reversed|iter|next|min|max|sum|enumerate|zip|copy|freeze"
    r"|(?:as)?array|transpose|reshape|ravel|(?:itertools\.)?(?:combinations|product|chain))"
)
READING_METHOD = re.compile(
    r"len|size|count|index(?:Of)?|includes|contains|join|to_?[sS]tring|String|tobytes|to_bytes"
    r"|bit_length|bit_count|sum|any|all|dot|nonzero|det(?:erminant)?|rank|trace|inv(?:erse)?"
    r"|minors|charpoly|echelon_form|rref|row_reduce|null_space|(?:left_|right_)?kernel|submatrix"
    r"|matrix_from_\w+|n(?:rows|cols)|dimensions|is_\w+|Is[A-Z]\w*|Equal|Cmp|empty|set_immutable"
    r"|str|show|base_ring|change_ring|flatten|tolist|astype|clone|to_vec"
)
SHARING_METHOD = re.compile(
    r"copy|transpose|reshape|ravel|view|slice|concat|flat|rows?|columns?|list|min|max|get|at|items"
    r"|values|(?:into_)?iter|enumerate|zip|filter|collect|unwrap"
)
VISITING_METHODS = frozenset({"map", "forEach", "for_each", "every", "some", "filter"})
SIZES = frozenset({"shape", "size", "ndim", "dtype", "length", "rows", "cols"})
# Beside one of these, an array is only compared or computed with.
COMPUTING = {"==", "!=", "===", "!==", "<", "<=", ">=", "@", "%", "^", "/", "//", "not", "typeof"}

# What reaches a variable without naming it.
REFLECTION = ("exec", "eval", "evalin", "assignin", "globals", "locals", "vars", "setattr")
REFLECTION_PARTS = ("modules", "__dict__", "__globals__", "f_globals", "f_locals", "__main__")
# A method that is a write as it is spelt, whatever the declaration says.
WRITING_METHOD = re.compile(r"reverse|sort\w*|swap\w*|rotate\w*|fill|push|pop|clear|\w+_mut")
# C++ and macros can change even an entry that they are handed.
TAKES_REFERENCE = re.compile(r"[A-Z0-9_]+|(?:\w+::)*(?:\w*swap\w*|exchange|tie|ref)")
